package hsjvm.runtime;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;

/** Opening, closing, positioning and configuring a {@link Handle}. */
public final class Files {
    // Positions in IOMode and in SeekMode.
    private static final int READ = 0;
    private static final int APPEND = 2;
    private static final int READ_WRITE = 3;
    private static final int ABSOLUTE = 0;
    private static final int RELATIVE = 1;

    /** Haskell allows a file many readers or one writer. This has their number, or -1. */
    private static final Map<String, Integer> LOCKS = new HashMap<>();

    /** The JVM cannot change its working directory, so this stands for it once it is set. */
    static volatile File directory;

    private Files() {}

    static File resolve(Object path) {
        File file = new File((String) path);
        boolean anchored = directory == null || file.isAbsolute() || path.equals("");
        return anchored ? file : new File(directory, (String) path);
    }

    public static Object open(Object path, long mode, boolean binary) {
        String location = binary ? "openBinaryFile" : "openFile";
        File file = resolve(path);
        if (file.isDirectory()) {
            String text = mode == READ ? "is a directory" : "Is a directory";
            throw IoFailure.of(IoFailure.INAPPROPRIATE_TYPE, location, text, path);
        }
        String lock = null;
        try {
            if (file.isFile() || !file.exists() && mode != READ) {
                String key = file.getCanonicalPath();
                if (!acquire(key, mode != READ)) {
                    throw IoFailure.of(IoFailure.BUSY, location, "file is locked", path);
                }
                lock = key;
            }
            Handle handle = connect((String) path, file, (int) mode);
            handle.lock = lock;
            handle.appends = mode == APPEND;
            setEncoding(handle, binary ? Encodings.BINARY : Encodings.UTF_8);
            return handle;
        } catch (IOException failure) {
            release(lock);
            throw IoFailure.of(failure, location, path);
        }
    }

    private static Handle connect(String name, File file, int mode) throws IOException {
        if (mode == READ) {
            return new Handle(name, new FileInputStream(file), null);
        } else if (mode != READ_WRITE) {
            return new Handle(name, null, new FileOutputStream(file, mode == APPEND));
        }
        var shared = new RandomAccessFile(file, "rw").getFD();
        return new Handle(name, new FileInputStream(shared), new FileOutputStream(shared));
    }

    private static synchronized boolean acquire(String key, boolean writes) {
        int readers = LOCKS.getOrDefault(key, 0);
        boolean free = writes ? readers == 0 : readers >= 0;
        if (free) {
            LOCKS.put(key, writes ? -1 : readers + 1);
        }
        return free;
    }

    private static synchronized void release(String key) {
        Integer readers = LOCKS.remove(key);
        if (readers != null && readers > 1) {
            LOCKS.put(key, readers - 1);
        }
    }

    /** Creates an empty file, and tells whether there was none of that name. */
    public static boolean createNew(Object path, boolean ownerOnly) {
        File file = resolve(path);
        try {
            boolean created = file.createNewFile();
            if (created && ownerOnly) {
                file.setReadable(false, false);
                file.setWritable(false, false);
                file.setReadable(true, true);
                file.setWritable(true, true);
            }
            return created;
        } catch (IOException failure) {
            String folder = new File((String) path).getParent();
            throw IoFailure.of(failure, "openTempFile", folder == null ? "." : folder);
        }
    }

    public static void close(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            if (self.state == Handle.CLOSED) {
                return;
            }
            self.state = Handle.CLOSED;
            try {
                try {
                    self.drain("hClose");
                } finally {
                    release(self.lock);
                    self.input = null;
                    self.inputStart = self.inputEnd = 0;
                    (self.source == null ? self.sink : self.source).close();
                }
            } catch (IOException failure) {
                throw IoFailure.of(failure, "hClose", self);
            }
        }
    }

    /** The work of {@code writeFile}. The string may be a thunk. */
    public static void putAndClose(Object handle, Object string) {
        try {
            Handle.putString(handle, Haskell.eval(Haskell.pass(string, string = null)), false);
        } finally {
            close(handle);
        }
    }

    /** Writes a {@link String} that has no lone surrogates. */
    public static void putText(Object handle, Object text) {
        Handle self = (Handle) handle;
        self.requireWritable("hPutStr");
        if (self.form == Encodings.UTF_8 && !self.writesCrLf) {
            byte[] bytes = Encodings.utf8((String) text);
            Handle.putBytes(self, bytes, 0, bytes.length);
        } else {
            Handle.putString(self, Strings.unpack(text), false);
        }
    }

    private static FileChannel channel(Handle handle) {
        return handle.sink == null ? handle.source.getChannel() : handle.sink.getChannel();
    }

    /** Gives back what was read ahead, so that the file's position is the handle's. */
    static void unread(Handle handle, String location) {
        try {
            FileChannel channel = channel(handle);
            channel.position(channel.position() - (handle.inputEnd - handle.inputStart));
            handle.inputStart = handle.inputEnd;
        } catch (IOException failure) {
            throw IoFailure.of(failure, location, handle);
        }
    }

    public static boolean isSeekable(Object handle) {
        Handle self = (Handle) handle;
        self.requireOpen("hIsSeekable");
        boolean redirected = new File("/proc/self/fd/" + self.descriptor).isFile();
        return !self.appends && (self.lock != null || redirected);
    }

    private static FileChannel settled(Handle handle, String location) {
        handle.requireOpen(location);
        if (!isSeekable(handle)) {
            throw handle.illegal(location, "not seekable");
        }
        handle.drain(location);
        unread(handle, location);
        return channel(handle);
    }

    public static void seek(Object handle, long mode, long offset) {
        Handle self = (Handle) handle;
        synchronized (self) {
            FileChannel channel = settled(self, "hSeek");
            try {
                long anchor = mode == RELATIVE ? channel.position() : channel.size();
                long origin = mode == ABSOLUTE ? 0 : anchor;
                if (origin + offset < 0) {
                    throw new IOException("Invalid argument");
                }
                channel.position(origin + offset);
            } catch (IOException failure) {
                throw IoFailure.of(failure, "hSeek", self);
            }
        }
    }

    public static long position(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            try {
                return settled(self, "hGetPosn").position();
            } catch (IOException failure) {
                throw IoFailure.of(failure, "hGetPosn", self);
            }
        }
    }

    public static long size(Object handle) {
        Handle self = (Handle) handle;
        synchronized (self) {
            self.requireOpen("hFileSize");
            if (self.lock == null && !isSeekable(self)) {
                String problem = "not a regular file";
                throw IoFailure.of(IoFailure.INAPPROPRIATE_TYPE, "hFileSize", problem, self);
            }
            self.drain("hFileSize");
            try {
                return channel(self).size();
            } catch (IOException failure) {
                throw IoFailure.of(failure, "hFileSize", self);
            }
        }
    }

    public static void resize(Object handle, long size) {
        Handle self = (Handle) handle;
        synchronized (self) {
            self.requireOpen("hSetFileSize");
            self.drain("hSetFileSize");
            try {
                if (self.sink == null || size < 0) {
                    throw new IOException("Invalid argument");
                }
                FileChannel channel = channel(self);
                long position = channel.position();
                if (size > channel.size()) {
                    channel.write(ByteBuffer.allocate(1), size - 1);
                }
                channel.truncate(size).position(position);
            } catch (IOException failure) {
                throw IoFailure.of(failure, "hSetFileSize", self);
            }
        }
    }

    /** 0 if open, 1 if semi-closed and 2 if closed. */
    public static long state(Object handle) {
        synchronized (handle) {
            return ((Handle) handle).state;
        }
    }

    public static boolean isReadable(Object handle) {
        ((Handle) handle).requireOpen("hIsReadable");
        return ((Handle) handle).source != null;
    }

    public static boolean isWritable(Object handle) {
        ((Handle) handle).requireOpen("hIsWritable");
        return ((Handle) handle).sink != null;
    }

    /** A handle can still be configured when it is semi-closed. */
    private static Handle notClosed(Object handle, String location) {
        Handle self = (Handle) handle;
        if (self.state == Handle.CLOSED) {
            self.requireOpen(location);
        }
        return self;
    }

    public static long buffering(Object handle) {
        synchronized (handle) {
            return notClosed(handle, "hGetBuffering").buffering;
        }
    }

    public static void setBuffering(Object handle, long mode) {
        synchronized (handle) {
            notClosed(handle, "hSetBuffering").buffering = mode;
        }
    }

    public static long encoding(Object handle) {
        synchronized (handle) {
            return notClosed(handle, "hGetEncoding").encoding;
        }
    }

    public static void setEncoding(Object handle, long encoding) {
        synchronized (handle) {
            Handle self = notClosed(handle, "hSetEncoding");
            self.encoding = self.form = (int) encoding;
        }
    }

    public static void setNewlines(Object handle, boolean readsCrLf, boolean writesCrLf) {
        synchronized (handle) {
            Handle self = notClosed(handle, "hSetNewlineMode");
            self.readsCrLf = readsCrLf;
            self.writesCrLf = writesCrLf;
        }
    }
}
