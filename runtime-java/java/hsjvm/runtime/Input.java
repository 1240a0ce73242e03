package hsjvm.runtime;

import java.io.IOException;
import java.util.Arrays;

/** Reading from a {@link Handle}. */
public final class Input {
    /** A decoded character has its width in bytes above this many bits. */
    private static final int CODE_BITS = 24;

    private static final int CODE_MASK = (1 << CODE_BITS) - 1;
    private static final int END = -1;
    private static final int MALFORMED = -2;

    /** How many cells {@code hGetContents} makes at a time. */
    private static final int CHUNK = 2048;

    private static final int TEXT_CHUNK = 16384;

    private Input() {}

    public static int getChar(Object handle) {
        return character((Handle) handle, "hGetChar", true);
    }

    public static int lookAhead(Object handle) {
        return character((Handle) handle, "hLookAhead", false);
    }

    private static int character(Handle handle, String location, boolean consumes) {
        synchronized (handle) {
            requireReadable(handle, location);
            int next = peekValid(handle, location);
            if (next == END) {
                throw endOfFile(handle, location);
            }
            handle.inputStart += consumes ? next >> CODE_BITS : 0;
            return next & CODE_MASK;
        }
    }

    public static Object getLine(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            requireReadable(self, "hGetLine");
            Cons before = new Cons(null, Tagged.FIRST);
            for (Cons last = before; ; last = append(last, self)) {
                int next = peekValid(self, "hGetLine");
                if (next == END && last == before) {
                    throw endOfFile(self, "hGetLine");
                } else if (next == END) {
                    return before.tail;
                } else if ((next & CODE_MASK) == '\n') {
                    self.inputStart += next >> CODE_BITS;
                    return before.tail;
                }
            }
        }
    }

    /** Moves the next character, which is known to be valid, to the end of a list. */
    private static Cons append(Cons last, Handle handle) {
        int next = peek(handle, "");
        handle.inputStart += next >> CODE_BITS;
        Cons cell = new Cons(Char.of(next & CODE_MASK), Tagged.FIRST);
        last.tail = cell;
        return cell;
    }

    public static boolean isEnd(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            requireReadable(self, "hIsEOF");
            return !fill(self, 1, "hIsEOF");
        }
    }

    /** Whether a read would return at once. At the end of a file it throws. */
    public static boolean isReady(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            requireReadable(self, "hWaitForInput");
            try {
                if (self.inputStart < self.inputEnd) {
                    return true;
                } else if (self.pendingRead != null) {
                    return !self.pendingRead.isAlive();
                } else if (self.source.available() > 0) {
                    return true;
                }
            } catch (IOException failure) {
                throw IoFailure.of(failure, "hWaitForInput", self);
            }
            if (Files.isSeekable(self)) {
                throw endOfFile(self, "hWaitForInput");
            }
            return false;
        }
    }

    /** Gives the handle over to {@link #getChunk}. */
    public static void semiClose(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            requireReadable(self, "hGetContents");
            self.state = Handle.SEMI_CLOSED;
        }
    }

    /**
     * The characters that are at hand, at least one, followed by {@code rest}. At the end of the
     * file it closes the handle, and returns the empty list.
     */
    public static Object getChunk(Object handle, Object rest) {
        Handle self = (Handle) handle;
        synchronized (self) {
            if (self.state == Handle.CLOSED) {
                String problem = "delayed read on closed handle";
                throw IoFailure.of(IoFailure.ILLEGAL_OPERATION, "hGetContents", problem, self);
            }
            int first = peek(self, "hGetContents");
            if (first < 0) {
                Files.close(self);
                if (first == MALFORMED) {
                    throw malformed(self, "hGetContents");
                }
                return Tagged.FIRST;
            }
            Cons before = new Cons(null, null);
            Cons last = before;
            for (int count = 0; count < CHUNK && peek(self, "hGetContents") >= 0; count++) {
                last = append(last, self);
                if (self.inputStart == self.inputEnd) {
                    break;
                }
            }
            last.tail = rest;
            return before.tail;
        }
    }

    /** Reads some bytes into a {@code byte[]}, and returns their number: 0 only at the end. */
    public static long getBytes(Object handle, Object bytes, long offset, long limit) {
        Handle self = (Handle) handle;
        synchronized (self) {
            requireReadable(self, "hGetBuf");
            if (limit <= 0 || !fill(self, 1, "hGetBuf")) {
                return 0;
            }
            int count = (int) Math.min(limit, self.inputEnd - self.inputStart);
            System.arraycopy(self.input, self.inputStart, bytes, (int) offset, count);
            self.inputStart += count;
            return count;
        }
    }

    /** The bytes up to the next line feed, which is dropped, as a {@code byte[]}. */
    public static Object getByteLine(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            requireReadable(self, "hGetLine");
            if (!fill(self, 1, "hGetLine")) {
                throw endOfFile(self, "hGetLine");
            }
            int length = 0;
            while (fill(self, length + 1, "hGetLine") && byteAt(self, length) != '\n') {
                length++;
            }
            int start = self.inputStart;
            self.inputStart = Math.min(self.inputEnd, start + length + 1);
            return Arrays.copyOfRange(self.input, start, start + length);
        }
    }

    /** A {@link String}: the next line, or the text at hand, which is empty only at the end. */
    public static Object getText(Object handle, boolean wholeLine) {
        Handle self = (Handle) handle;
        String location = wholeLine ? "hGetLine" : "hGetContents";
        StringBuilder text = new StringBuilder();
        synchronized (self) {
            requireReadable(self, location);
            int next = peekValid(self, location);
            if (next == END && wholeLine) {
                throw endOfFile(self, location);
            }
            for (; next != END; next = peekValid(self, location)) {
                self.inputStart += next >> CODE_BITS;
                if (wholeLine && (next & CODE_MASK) == '\n') {
                    break;
                }
                text.appendCodePoint(next & CODE_MASK);
                boolean enough = self.inputStart == self.inputEnd || text.length() >= TEXT_CHUNK;
                if (enough && !wholeLine) {
                    break;
                }
            }
        }
        return text.toString();
    }

    private static void requireReadable(Handle handle, String location) {
        handle.requireOpen(location);
        if (handle.source == null) {
            throw handle.illegal(location, "not open for reading");
        } else if (handle.sink != null) {
            handle.drain(location);
        }
    }

    private static RuntimeException endOfFile(Handle handle, String location) {
        return IoFailure.of(IoFailure.END_OF_FILE, location, "", handle);
    }

    private static RuntimeException malformed(Handle handle, String location) {
        return IoFailure.of(IoFailure.INVALID_ARGUMENT, location, "invalid byte sequence", handle);
    }

    /** Reads until the buffer holds {@code count} bytes, unless the file ends first. */
    private static boolean fill(Handle handle, int count, String location) {
        return handle.inputEnd - handle.inputStart >= count || refill(handle, count, location);
    }

    private static boolean refill(Handle handle, int count, String location) {
        byte[] old = handle.input == null ? new byte[0] : handle.input;
        boolean roomy = count + BackgroundRead.LIMIT <= old.length;
        byte[] buffer = roomy ? old : new byte[Handle.BUFFER_BYTES + 2 * old.length];
        handle.inputEnd -= handle.inputStart;
        System.arraycopy(old, handle.inputStart, buffer, 0, handle.inputEnd);
        handle.inputStart = 0;
        handle.input = buffer;
        try {
            while (handle.inputEnd < count) {
                int end = handle.inputEnd;
                int received =
                        Thunk.shared
                                ? BackgroundRead.read(handle, buffer, end)
                                : handle.source.read(buffer, end, buffer.length - end);
                if (received < 0) {
                    return false;
                }
                handle.inputEnd += received;
            }
            return true;
        } catch (IOException failure) {
            throw IoFailure.of(failure, location, handle);
        }
    }

    private static int byteAt(Handle handle, int offset) {
        return handle.input[handle.inputStart + offset] & 0xff;
    }

    private static int peekValid(Handle handle, String location) {
        int next = peek(handle, location);
        if (next == MALFORMED) {
            throw malformed(handle, location);
        }
        return next;
    }

    /** The next character with its width, or {@link #END}, or {@link #MALFORMED}. */
    private static int peek(Handle handle, String location) {
        if (handle.inputStart < handle.inputEnd && handle.form <= Encodings.LAST_ASCII_SUPERSET) {
            int code = handle.input[handle.inputStart];
            if (code >= 0 && code != '\r') {
                return 1 << CODE_BITS | code;
            }
        }
        return peekSlowly(handle, location);
    }

    private static int peekSlowly(Handle handle, String location) {
        if (Encodings.isMarked(handle.form)) {
            skipMark(handle, location);
        }
        int next = decode(handle, 0, location);
        if (handle.readsCrLf && (next & CODE_MASK) == '\r') {
            int after = decode(handle, next >> CODE_BITS, location);
            if ((after & CODE_MASK) == '\n') {
                return after + (next & ~CODE_MASK);
            }
        }
        return next;
    }

    private static void skipMark(Handle handle, String location) {
        int usual = Encodings.unmarked(handle.form);
        for (int form : new int[] {usual, usual == Encodings.UTF_8 ? usual : usual + 1}) {
            handle.form = form;
            int first = decode(handle, 0, location);
            if ((first & CODE_MASK) == Encodings.BYTE_ORDER_MARK) {
                handle.inputStart += first >> CODE_BITS;
                return;
            }
        }
        handle.form = usual;
    }

    private static int decode(Handle handle, int offset, String location) {
        if (!fill(handle, offset + 1, location)) {
            return END;
        }
        int form = handle.form;
        if (form == Encodings.UTF_8) {
            return decodeUtf8(handle, offset, location);
        } else if (form <= Encodings.LAST_ASCII_SUPERSET) {
            return 1 << CODE_BITS | byteAt(handle, offset);
        } else if (form >= Encodings.UTF_32_BIG) {
            return checked(unit(handle, offset, 4, form == Encodings.UTF_32_BIG, location), 4);
        }
        int high = unit(handle, offset, 2, form == Encodings.UTF_16_BIG, location);
        if (!Character.isHighSurrogate((char) high)) {
            return checked(high, 2);
        }
        int low = unit(handle, offset + 2, 2, form == Encodings.UTF_16_BIG, location);
        boolean paired = Character.isLowSurrogate((char) low);
        return paired ? checked(Character.toCodePoint((char) high, (char) low), 4) : MALFORMED;
    }

    private static int decodeUtf8(Handle handle, int offset, String location) {
        int lead = byteAt(handle, offset);
        if (lead < 0x80) {
            return 1 << CODE_BITS | lead;
        }
        int width = Integer.numberOfLeadingZeros(~lead << 24);
        if (width < 2 || width > 4 || !fill(handle, offset + width, location)) {
            return MALFORMED;
        }
        int code = lead & 0x7f >> width;
        for (int index = 1; index < width; index++) {
            int following = byteAt(handle, offset + index);
            if ((following & 0xc0) != 0x80) {
                return MALFORMED;
            }
            code = code << 6 | following & 0x3f;
        }
        boolean overlong = code < (width == 2 ? 0x80 : width == 3 ? 0x800 : 0x10000);
        return overlong ? MALFORMED : checked(code, width);
    }

    private static int unit(Handle handle, int offset, int width, boolean big, String location) {
        if (!fill(handle, offset + width, location)) {
            return MALFORMED;
        }
        int value = 0;
        for (int index = 0; index < width; index++) {
            value = value << 8 | byteAt(handle, offset + (big ? index : width - 1 - index));
        }
        return value;
    }

    private static int checked(int code, int width) {
        boolean valid = Character.isValidCodePoint(code) && !Encodings.isSurrogate(code);
        return valid ? width << CODE_BITS | code : MALFORMED;
    }
}
