package hsjvm.runtime;

import java.util.Arrays;

/** UTF-8 for {@code Text}. The Haskell side decides what becomes of invalid bytes. */
public final class TextUtf8 {
    private TextUtf8() {}

    public static Object encode(Object array, long offset, long length) {
        char[] units = (char[]) array;
        byte[] bytes = new byte[Capacity.of(length + length / 8 + 4)];
        int filled = 0;
        for (int at = (int) offset, end = (int) (offset + length); at < end; ) {
            if (filled + 4 > bytes.length) {
                bytes = Arrays.copyOf(bytes, Capacity.grown(bytes.length, filled + 4L));
            }
            int code = Character.codePointAt(units, at);
            filled = Bytes.putUtf8(bytes, filled, code);
            at += Character.charCount(code);
        }
        return Arrays.copyOf(bytes, filled);
    }

    /** Adds the longest valid prefix to a text's buffer, and returns its length in bytes. */
    public static long decode(Object buffer, Object array, long offset, long length) {
        Texts text = (Texts) buffer;
        text.reserve(length);
        char[] units = text.array;
        int filled = text.filled;
        byte[] bytes = (byte[]) array;
        int at = (int) offset;
        int end = (int) (offset + length);
        while (at < end) {
            if (bytes[at] >= 0) {
                units[filled++] = (char) bytes[at++];
                continue;
            }
            int size = sequenceLength(bytes[at]);
            if (size == 0 || size > end - at || !continues(bytes, at, size)) {
                break;
            }
            int code = bytes[at++] & 0x7f >> size;
            while (--size > 0) {
                code = code << 6 | bytes[at++] & 0x3f;
            }
            filled += Character.toChars(code, units, filled);
        }
        text.filled = filled;
        return at - offset;
    }

    /** Whether the bytes are a proper prefix, perhaps empty, of one character's encoding. */
    public static boolean isUnfinished(Object array, long offset, long length) {
        byte[] bytes = (byte[]) array;
        int at = (int) offset;
        return length == 0
                || (length < sequenceLength(bytes[at]) && continues(bytes, at, (int) length));
    }

    /** Of the sequence that a byte beyond ASCII starts, or 0 if it starts none. */
    private static int sequenceLength(byte first) {
        int lead = first & 0xff;
        return lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
    }

    /** The second byte's range rules out overlong forms, surrogates and codes that are too big. */
    private static boolean continues(byte[] bytes, int at, int count) {
        int lead = bytes[at] & 0xff;
        int low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
        int high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
        for (int i = 1; i < count; i++) {
            int next = bytes[at + i] & 0xff;
            if (next < low || next > high) {
                return false;
            }
            low = 0x80;
            high = 0xbf;
        }
        return true;
    }
}
