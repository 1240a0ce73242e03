package hsjvm.runtime;

import java.io.FileInputStream;
import java.io.IOException;

/**
 * A read that waits on a thread of its own. Nothing can interrupt a thread that is inside the
 * system's {@code read}, so this is what lets {@code timeout} and {@code killThread} reach one that
 * waits for input. The read outlives such an exception, and serves the next reader.
 */
final class BackgroundRead extends Thread {
    private static final long PATIENCE_MILLISECONDS = 5;

    /** The room that the buffer must have. */
    static final int LIMIT = 4096;

    private final FileInputStream source;
    private final byte[] bytes = new byte[LIMIT];
    private int count;
    private IOException failure;

    private BackgroundRead(FileInputStream source) {
        this.source = source;
    }

    /** Like the stream's own {@code read}. The caller holds the handle's monitor. */
    static int read(Handle handle, byte[] buffer, int offset) throws IOException {
        if (handle.pendingRead == null) {
            if (handle.lock != null || handle.source.available() > 0) {
                return handle.source.read(buffer, offset, buffer.length - offset);
            }
            handle.pendingRead = new BackgroundRead(handle.source);
            handle.pendingRead.setDaemon(true);
            handle.pendingRead.start();
        }
        BackgroundRead pending = (BackgroundRead) handle.pendingRead;
        pending.await();
        handle.pendingRead = null;
        if (pending.failure != null) {
            throw pending.failure;
        }
        System.arraycopy(pending.bytes, 0, buffer, offset, Math.max(pending.count, 0));
        return pending.count;
    }

    private void await() throws IOException {
        try {
            for (join(PATIENCE_MILLISECONDS); isAlive(); join(PATIENCE_MILLISECONDS)) {
                // Unlike a poll, a delay counts as blocking, and so reaches a masked thread too.
                Threads.delay(1);
            }
        } catch (InterruptedException interruption) {
            throw new IOException("Interrupted system call", interruption);
        }
    }

    @Override
    public void run() {
        try {
            count = source.read(bytes);
        } catch (IOException thrown) {
            failure = thrown;
        }
    }
}
