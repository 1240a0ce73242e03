package hsjvm.runtime;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

/**
 * A {@code Handle}, and writing to it. {@link Input} reads, and {@link Files} does the rest. The
 * handle's monitor guards its fields, and is never held while Haskell code runs.
 *
 * <p>Note [Staging]
 *
 * <p>Evaluating a string may throw, block or write to the same handle. So {@link #putString}
 * encodes into a private array, and commits that to the handle a block or a line at a time. As in
 * GHC, what was staged is lost if the evaluation throws.
 */
public final class Handle {
    static final int OPEN = 0;
    static final int SEMI_CLOSED = 1;
    static final int CLOSED = 2;

    // A positive buffering mode is a block size.
    static final long UNBUFFERED = 0;
    static final long BY_LINE = -1;
    static final long BY_BLOCK = -2;

    static final int BUFFER_BYTES = 1 << 15;
    private static final int STAGED_CHARACTERS = 2047;
    private static final int STAGED_BYTES = 1 << 13;

    /** Room for a byte-order mark, a carriage return and a line feed, twice. */
    private static final int STAGING_SLACK = 24;

    private static final Handle STDIN = standard("<stdin>", FileDescriptor.in, 0);
    private static final Handle STDOUT = standard("<stdout>", FileDescriptor.out, 1);
    private static final Handle STDERR = standard("<stderr>", FileDescriptor.err, 2);

    final String name;

    /** Null unless the handle is readable, or writable. */
    final FileInputStream source;

    final FileOutputStream sink;

    /** 0, 1 or 2 for the standard handles, and otherwise -1. */
    int descriptor = -1;

    /** The file's entry among the locks of {@link Files}, if it has one. */
    String lock;

    boolean appends;
    int state = OPEN;
    long buffering = BY_BLOCK;

    /** The constant of {@link Encodings} that was asked for, and the one now in force. */
    int encoding;

    int form;
    boolean readsCrLf;
    boolean writesCrLf;

    byte[] input;
    int inputStart;
    int inputEnd;

    /** A {@link BackgroundRead}, typed loosely so that most programs never load it. */
    Thread pendingRead;

    private byte[] output;
    private int outputEnd;
    private byte[] spareStage;

    Handle(String name, FileInputStream source, FileOutputStream sink) {
        this.name = name;
        this.source = source;
        this.sink = sink;
    }

    private static Handle standard(String name, FileDescriptor stream, int descriptor) {
        Handle handle =
                descriptor == 0
                        ? new Handle(name, new FileInputStream(stream), null)
                        : new Handle(name, null, new FileOutputStream(stream));
        handle.descriptor = descriptor;
        handle.buffering = descriptor == 2 ? UNBUFFERED : isTerminal(handle) ? BY_LINE : BY_BLOCK;
        return handle;
    }

    public static Object stdin() {
        return STDIN;
    }

    public static Object stdout() {
        return STDOUT;
    }

    public static Object stderr() {
        return STDERR;
    }

    public static Object name(Object handle) {
        return ((Handle) handle).name;
    }

    /** Java's console needs both standard streams to be terminals, so Linux is asked directly. */
    public static boolean isTerminal(Object handle) {
        int descriptor = ((Handle) handle).descriptor;
        try {
            File link = new File("/proc/self/fd/" + descriptor);
            if (!link.exists()) {
                return descriptor >= 0 && System.console() != null;
            }
            String device = link.getCanonicalPath();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException unknown) {
            return false;
        }
    }

    /** {@code hPutStr}, or {@code hPutStrLn}. See Note [Staging]. */
    public static void putString(Object handle, Object string, boolean newline) {
        Handle self = (Handle) handle;
        byte[] stage = self.borrowStage("hPutStr");
        boolean byLine = self.buffering == BY_LINE;
        int limit = self.buffering == UNBUFFERED ? 1 : STAGED_CHARACTERS;
        int plainBelow = self.form <= Encodings.LAST_ASCII_SUPERSET ? 0x80 : 0;
        int used = 0;
        int count = 0;
        while (string instanceof Cons cell) {
            int code = ((Char) Haskell.eval(cell.head)).value;
            string = cell.tail;
            cell = null;
            if (code < plainBelow && code != '\n') {
                stage[used++] = (byte) code;
            } else {
                used = self.encode(code, stage, used);
            }
            if (++count == limit || used >= STAGED_BYTES || byLine && code == '\n') {
                self.commit(stage, used, null);
                used = 0;
                count = 0;
            }
            string = Haskell.eval(Haskell.pass(string, string = null));
        }
        self.commit(stage, newline ? self.encode('\n', stage, used) : used, stage);
    }

    public static void putChar(Object handle, int code) {
        Handle self = (Handle) handle;
        synchronized (self) {
            byte[] stage = self.borrowStage("hPutChar");
            self.write("hPutChar", stage, 0, self.encode(code, stage, 0));
            self.spareStage = stage;
            if (self.buffering == UNBUFFERED || self.buffering == BY_LINE && code == '\n') {
                self.drain("hPutChar");
            }
        }
    }

    /** Writes part of a {@code byte[]} as it is. */
    public static void putBytes(Object handle, Object bytes, long offset, long length) {
        Handle self = (Handle) handle;
        synchronized (self) {
            self.write("hPutBuf", (byte[]) bytes, (int) offset, (int) length);
            if (self.buffering == UNBUFFERED || self.buffering == BY_LINE) {
                self.drain("hPutBuf");
            }
        }
    }

    public static void flush(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            self.requireWritable("hFlush");
            self.drain("hFlush");
        }
    }

    /** For the end of a program, when nobody is left to hear of a failure. */
    public static void flushStandard() {
        for (Handle handle : new Handle[] {STDOUT, STDERR}) {
            try {
                handle.drain("hFlush");
            } catch (RuntimeException unheard) {
                continue;
            }
        }
    }

    private int encode(int code, byte[] bytes, int at) {
        if (code == '\n' && !writesCrLf && form <= Encodings.LAST_ASCII_SUPERSET) {
            bytes[at] = '\n';
            return at + 1;
        }
        return Encodings.encode(this, code, bytes, at);
    }

    private synchronized byte[] borrowStage(String location) {
        requireWritable(location);
        byte[] stage = spareStage;
        spareStage = null;
        return stage == null ? new byte[STAGED_BYTES + STAGING_SLACK] : stage;
    }

    private void commit(byte[] stage, int length, byte[] spare) {
        synchronized (this) {
            write("commitBuffer", stage, 0, length);
            spareStage = spare;
            if (buffering == UNBUFFERED || buffering == BY_LINE && endsLine()) {
                drain("commitBuffer");
            }
        }
        // Writing a cyclic string evaluates nothing, so nothing else would notice a throwTo.
        if (Thunk.shared && HaskellThread.current().mask == 0) {
            Shared.unmasked();
        }
    }

    private boolean endsLine() {
        return outputEnd > 0 && (output[outputEnd - 1] == '\n' || output[outputEnd - 1] == 0);
    }

    private void write(String location, byte[] bytes, int offset, int length) {
        requireWritable(location);
        if (inputStart < inputEnd) {
            Files.unread(this, location);
        }
        if (output == null) {
            output = new byte[BUFFER_BYTES];
        }
        if (length > output.length - outputEnd) {
            drain(location);
        }
        if (length > output.length) {
            send(location, bytes, offset, length);
        } else {
            System.arraycopy(bytes, offset, output, outputEnd, length);
            outputEnd += length;
        }
    }

    synchronized void drain(String location) {
        int length = outputEnd;
        if (length > 0) {
            outputEnd = 0;
            send(location, output, 0, length);
        }
    }

    private void send(String location, byte[] bytes, int offset, int length) {
        try {
            sink.write(bytes, offset, length);
        } catch (IOException failure) {
            throw IoFailure.of(failure, location, this);
        }
    }

    void requireOpen(String location) {
        if (state != OPEN) {
            throw illegal(location, state == CLOSED ? "closed" : "semi-closed");
        }
    }

    void requireWritable(String location) {
        requireOpen(location);
        if (sink == null) {
            throw illegal(location, "not open for writing");
        }
    }

    RuntimeException illegal(String location, String condition) {
        return IoFailure.of(IoFailure.ILLEGAL_OPERATION, location, "handle is " + condition, this);
    }
}
