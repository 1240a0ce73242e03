package hsjvm.runtime;

/** How the buffers of texts and byte strings size their arrays. */
final class Capacity {
    private static final int LARGEST = Integer.MAX_VALUE - 8;

    private Capacity() {}

    static int of(long needed) {
        if (needed > LARGEST) {
            throw new OutOfMemoryError("a strict string cannot hold " + needed + " units");
        }
        return (int) needed;
    }

    static int grown(int capacity, long needed) {
        return Math.max(of(needed), (int) Math.min(2L * capacity + 16, LARGEST));
    }

    /** Whether a finished string should be copied to a smaller array. */
    static boolean isWasteful(int capacity, int filled) {
        return capacity > 32 && filled < capacity / 2;
    }
}
