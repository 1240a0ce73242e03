package hsjvm.runtime;

/** The box of {@code Int}, and of an {@code Integer} that fits a long. */
public final class Int {
    /** Counts, labels and costs are mostly small. Sharing their boxes spares the collector. */
    private static final int SHARED = 1024;

    private static final Int[] SMALL = new Int[SHARED];

    static {
        for (int value = 0; value < SHARED; value++) {
            SMALL[value] = new Int(value);
        }
    }

    public final long value;

    public Int(long value) {
        this.value = value;
    }

    public static Int of(long value) {
        return (value & -SHARED) == 0 ? SMALL[(int) value & SHARED - 1] : new Int(value);
    }
}
