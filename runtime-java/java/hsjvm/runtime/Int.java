package hsjvm.runtime;

/** The box of {@code Int}, and of an {@code Integer} that fits a long. */
public final class Int {
    public final long value;

    public Int(long value) {
        this.value = value;
    }

    public static Int of(long value) {
        return new Int(value);
    }
}
