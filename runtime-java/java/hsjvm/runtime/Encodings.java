package hsjvm.runtime;

import java.nio.charset.StandardCharsets;

/** The text encodings, numbered as in {@code System.IO}, and writing characters in them. */
final class Encodings {
    static final int UTF_8 = 0;
    static final int LATIN_1 = 1;

    /** Keeps the low byte of each character. */
    static final int CHAR_8 = 2;

    static final int BINARY = 3;
    static final int LAST_ASCII_SUPERSET = BINARY;

    // Those with a byte-order mark give way to another once the mark is written or read.
    static final int UTF_8_MARKED = 4;
    static final int UTF_16_MARKED = 5;
    static final int UTF_16_BIG = 6;
    static final int UTF_16_LITTLE = 7;
    static final int UTF_32_MARKED = 8;
    static final int UTF_32_BIG = 9;
    static final int UTF_32_LITTLE = 10;

    static final int BYTE_ORDER_MARK = 0xfeff;

    private Encodings() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static boolean isMarked(int form) {
        return form == UTF_8_MARKED || form == UTF_16_MARKED || form == UTF_32_MARKED;
    }

    static int unmarked(int form) {
        return form == UTF_8_MARKED ? UTF_8 : form + 1;
    }

    static boolean isSurrogate(int code) {
        return code >= 0xd800 && code <= 0xdfff;
    }

    /** Stores a character as the handle wants it, and returns the position after it. */
    static int encode(Handle handle, int code, byte[] bytes, int at) {
        if (isMarked(handle.form)) {
            handle.form = unmarked(handle.form);
            at = encode(handle, BYTE_ORDER_MARK, bytes, at);
        }
        if (code == '\n' && handle.writesCrLf) {
            at = encode(handle, '\r', bytes, at);
        }
        int form = handle.form;
        if (form == CHAR_8 || form == BINARY || form == LATIN_1 && code <= 0xff) {
            return unit(code, 1, true, bytes, at);
        } else if (form == LATIN_1 || isSurrogate(code)) {
            throw IoFailure.of(
                    IoFailure.INVALID_ARGUMENT, "commitBuffer", "invalid character", handle);
        } else if (form == UTF_8) {
            return encodeUtf8(code, bytes, at);
        } else if (form >= UTF_32_BIG) {
            return unit(code, 4, form == UTF_32_BIG, bytes, at);
        } else if (code > 0xffff) {
            at = unit(Character.highSurrogate(code), 2, form == UTF_16_BIG, bytes, at);
            code = Character.lowSurrogate(code);
        }
        return unit(code, 2, form == UTF_16_BIG, bytes, at);
    }

    private static int encodeUtf8(int code, byte[] bytes, int at) {
        int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        bytes[at++] = (byte) (following == 0 ? code : 0xff80 >> following | code >> 6 * following);
        while (following-- > 0) {
            bytes[at++] = (byte) (0x80 | code >> 6 * following & 0x3f);
        }
        return at;
    }

    private static int unit(int value, int width, boolean bigEndian, byte[] bytes, int at) {
        for (int index = 0; index < width; index++) {
            bytes[at + index] = (byte) (value >> 8 * (bigEndian ? width - 1 - index : index));
        }
        return at + width;
    }
}
