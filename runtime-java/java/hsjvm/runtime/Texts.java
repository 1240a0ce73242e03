package hsjvm.runtime;

import java.util.Arrays;

/**
 * The bulk operations of {@code Text}, on slices of valid UTF-16 given as an array, an offset and a
 * length. An instance is a buffer that grows.
 */
public final class Texts {
    private static final char[] NONE = {};
    private static final char REPLACEMENT = 0xfffd;

    char[] array;
    int filled;

    Texts(int capacity) {
        array = new char[capacity];
    }

    public static Object newBuffer(long capacity) {
        return new Texts(Capacity.of(capacity));
    }

    void reserve(long more) {
        if (filled + more > array.length) {
            array = Arrays.copyOf(array, Capacity.grown(array.length, filled + more));
        }
    }

    public static void add(Object buffer, int code) {
        Texts text = (Texts) buffer;
        if (code < Character.MIN_SURROGATE && text.filled < text.array.length) {
            text.array[text.filled++] = (char) code;
        } else {
            text.addAny(code);
        }
    }

    private void addAny(int code) {
        reserve(Character.charCount(code));
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        filled += Character.toChars(surrogate ? REPLACEMENT : code, array, filled);
    }

    public static void addSlice(Object buffer, Object source, long offset, long length) {
        Texts text = (Texts) buffer;
        text.reserve(length);
        System.arraycopy((char[]) source, (int) offset, text.array, text.filled, (int) length);
        text.filled += (int) length;
    }

    public static long filled(Object buffer) {
        return ((Texts) buffer).filled;
    }

    /** An array that starts with the buffer's contents. The buffer is left empty. */
    public static Object drain(Object buffer) {
        Texts text = (Texts) buffer;
        char[] array = text.array;
        int filled = text.filled;
        text.array = NONE;
        text.filled = 0;
        return Capacity.isWasteful(array.length, filled) ? Arrays.copyOf(array, filled) : array;
    }

    /** The buffer's contents, in an array of just their length. */
    char[] exactly() {
        return filled == array.length ? array : Arrays.copyOf(array, filled);
    }

    public static Object toJava(Object array, long offset, long length) {
        return new String((char[]) array, (int) offset, (int) length);
    }

    /** A surrogate without its partner becomes the replacement character. */
    public static Object fromJava(Object string) {
        char[] units = ((String) string).toCharArray();
        for (int at = 0; at < units.length; at++) {
            if (!Character.isSurrogate(units[at])) {
                continue;
            }
            if (at + 1 < units.length && Character.isSurrogatePair(units[at], units[at + 1])) {
                at++;
            } else {
                units[at] = REPLACEMENT;
            }
        }
        return units;
    }

    public static long length(Object array, long offset, long length) {
        char[] units = (char[]) array;
        int pairs = 0;
        for (int at = (int) offset, end = (int) (offset + length); at < end; at++) {
            if (Character.isLowSurrogate(units[at])) {
                pairs++;
            }
        }
        return length - pairs;
    }

    /** The units in the first {@code count} characters. */
    public static long frontWidth(long count, Object array, long offset, long length) {
        if (count >= length) {
            return length;
        }
        char[] units = (char[]) array;
        int at = (int) offset;
        for (long left = count; left > 0 && at < offset + length; left--) {
            at += Character.isHighSurrogate(units[at]) ? 2 : 1;
        }
        return at - offset;
    }

    /** The units in the last {@code count} characters. */
    public static long backWidth(long count, Object array, long offset, long length) {
        char[] units = (char[]) array;
        int at = (int) (offset + length);
        for (long left = count; left > 0 && at > offset; left--) {
            at -= Character.isLowSurrogate(units[at - 1]) ? 2 : 1;
        }
        return offset + length - at;
    }

    /** In the order of code points, where a surrogate comes after every other unit. */
    public static long compare(
            Object a, long aOffset, long aLength, Object b, long bOffset, long bLength) {
        char[] left = (char[]) a;
        char[] right = (char[]) b;
        for (int i = 0, common = (int) Math.min(aLength, bLength); i < common; i++) {
            char x = left[(int) aOffset + i];
            char y = right[(int) bOffset + i];
            if (x != y) {
                return rank(x) - rank(y);
            }
        }
        return aLength - bLength;
    }

    private static int rank(char unit) {
        return Character.isSurrogate(unit) ? unit + 0x10000 : unit;
    }

    /** The first position of a part in a whole, or -1. */
    public static long search(
            Object part, long partOffset, long partLength, Object whole, long offset, long length) {
        if (partLength == 0) {
            return 0;
        }
        char[] wanted = (char[]) part;
        char[] units = (char[]) whole;
        int from = (int) partOffset;
        int size = (int) partLength;
        char first = wanted[from];
        char last = wanted[from + size - 1];
        for (int at = (int) offset, end = (int) (offset + length) - size; at <= end; at++) {
            if (units[at] == first
                    && units[at + size - 1] == last
                    && Arrays.equals(wanted, from, from + size, units, at, at + size)) {
                return at - offset;
            }
        }
        return -1;
    }

    public static Object reverse(Object array, long offset, long length) {
        char[] source = (char[]) array;
        char[] result = new char[(int) length];
        for (int from = (int) offset, to = result.length; to > 0; from++) {
            char unit = source[from];
            if (Character.isHighSurrogate(unit)) {
                result[--to] = source[++from];
            }
            result[--to] = unit;
        }
        return result;
    }
}
