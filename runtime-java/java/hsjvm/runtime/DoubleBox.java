package hsjvm.runtime;

/** The box of {@code Double}. */
public final class DoubleBox {
    public final double value;

    public DoubleBox(double value) {
        this.value = value;
    }

    public static DoubleBox of(double value) {
        return new DoubleBox(value);
    }
}
