package hsjvm.runtime;

import java.util.Arrays;

/**
 * The bulk operations of {@code ByteString}, on slices given as an array, an offset and a length.
 * An instance is a buffer that grows.
 */
public final class Bytes {
    private static final byte[] NONE = {};

    private byte[] array;
    private int filled;

    private Bytes(int capacity) {
        array = new byte[capacity];
    }

    public static Object newBuffer(long capacity) {
        return new Bytes(Capacity.of(capacity));
    }

    private void reserve(long more) {
        if (filled + more > array.length) {
            array = Arrays.copyOf(array, Capacity.grown(array.length, filled + more));
        }
    }

    public static void add(Object buffer, long value) {
        Bytes bytes = (Bytes) buffer;
        bytes.reserve(1);
        bytes.array[bytes.filled++] = (byte) value;
    }

    public static void addChar8(Object buffer, int code) {
        add(buffer, code);
    }

    public static void addUtf8(Object buffer, int code) {
        Bytes bytes = (Bytes) buffer;
        bytes.reserve(4);
        bytes.filled = putUtf8(bytes.array, bytes.filled, code);
    }

    /** Returns the position after the character. */
    static int putUtf8(byte[] target, int at, int code) {
        if (code < 0x80) {
            target[at] = (byte) code;
            return at + 1;
        }
        int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        target[at++] = (byte) (0xff80 >> following | code >> 6 * following);
        for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
            target[at++] = (byte) (0x80 | code >> shift & 0x3f);
        }
        return at;
    }

    public static void addSlice(Object buffer, Object source, long offset, long length) {
        Bytes bytes = (Bytes) buffer;
        bytes.reserve(length);
        System.arraycopy(source, (int) offset, bytes.array, bytes.filled, (int) length);
        bytes.filled += (int) length;
    }

    public static void addDecimal(Object buffer, long value) {
        Bytes bytes = (Bytes) buffer;
        bytes.reserve(20);
        if (value < 0) {
            bytes.array[bytes.filled++] = '-';
        }
        // Only the negative numbers hold every magnitude.
        long negated = value < 0 ? value : -value;
        for (long rest = negated / 10; rest != 0; rest /= 10) {
            bytes.filled++;
        }
        int at = bytes.filled++;
        do {
            bytes.array[at--] = (byte) ('0' - negated % 10);
            negated /= 10;
        } while (negated != 0);
    }

    public static long filled(Object buffer) {
        return ((Bytes) buffer).filled;
    }

    /** An array that starts with the buffer's contents. The buffer is left empty. */
    public static Object drain(Object buffer) {
        Bytes bytes = (Bytes) buffer;
        byte[] array = bytes.array;
        int filled = bytes.filled;
        bytes.array = NONE;
        bytes.filled = 0;
        return Capacity.isWasteful(array.length, filled) ? Arrays.copyOf(array, filled) : array;
    }

    public static Object copy(Object array, long offset, long length) {
        return Arrays.copyOfRange((byte[]) array, (int) offset, (int) (offset + length));
    }

    public static long compare(
            Object a, long aOffset, long aLength, Object b, long bOffset, long bLength) {
        return Arrays.compareUnsigned(
                (byte[]) a, (int) aOffset, (int) (aOffset + aLength),
                (byte[]) b, (int) bOffset, (int) (bOffset + bLength));
    }

    /** The first position of a part in a whole, or -1. */
    public static long search(
            Object part, long partOffset, long partLength, Object whole, long offset, long length) {
        if (partLength == 0) {
            return 0;
        }
        byte[] wanted = (byte[]) part;
        byte[] bytes = (byte[]) whole;
        int from = (int) partOffset;
        int size = (int) partLength;
        byte first = wanted[from];
        byte last = wanted[from + size - 1];
        for (int at = (int) offset, end = (int) (offset + length) - size; at <= end; at++) {
            if (bytes[at] == first
                    && bytes[at + size - 1] == last
                    && Arrays.equals(wanted, from, from + size, bytes, at, at + size)) {
                return at - offset;
            }
        }
        return -1;
    }

    public static Object reverse(Object array, long offset, long length) {
        byte[] source = (byte[]) array;
        byte[] result = new byte[(int) length];
        for (int i = 0; i < result.length; i++) {
            result[result.length - 1 - i] = source[(int) offset + i];
        }
        return result;
    }

    public static Object sort(Object array, long offset, long length) {
        byte[] source = (byte[]) array;
        int[] counts = new int[256];
        for (int at = (int) offset; at < offset + length; at++) {
            counts[source[at] & 0xff]++;
        }
        byte[] result = new byte[(int) length];
        for (int value = 0, at = 0; value < counts.length; at += counts[value++]) {
            Arrays.fill(result, at, at + counts[value], (byte) value);
        }
        return result;
    }

    public static long floatBits(float value) {
        return Float.floatToRawIntBits(value);
    }

    public static long doubleBits(double value) {
        return Double.doubleToRawLongBits(value);
    }
}
