package hsjvm.runtime;

import java.util.ArrayDeque;

/**
 * An {@code MVar}. Waiting threads are served in order, and a value goes straight to the one that
 * is woken, so no wake-up is lost or stolen. Contents are never evaluated here.
 */
public final class MVar {
    /** What a waiting {@code readMVar} offers, to tell it from a waiting {@code takeMVar}. */
    private static final Object READER = new Object();

    /** The result of {@link #tryTake} and {@link #tryRead} on an empty MVar. */
    private static final Object ABSENT = new Object();

    /** Null when empty. */
    private Object contents;

    /** Those who put if it is full. Otherwise those who read, and then those who take. */
    private ArrayDeque<Mailbox> waiting;

    private MVar() {}

    public static Object create() {
        return new MVar();
    }

    public static Object take(Object mvar) {
        return ((MVar) mvar).get(true);
    }

    public static Object read(Object mvar) {
        return ((MVar) mvar).get(false);
    }

    public static void put(Object mvar, Object value) {
        MVar self = (MVar) mvar;
        Mailbox mine;
        synchronized (Threads.LOCK) {
            if (self.contents == null) {
                self.fill(value);
                return;
            }
            mine = Threads.mine();
            mine.item = value;
            self.queue().addLast(mine);
        }
        Threads.block(mine, self.waiting, Stuck.MVAR, Threads.FOREVER);
    }

    /** The contents, or an object for which {@link #isAbsent} holds. */
    public static Object tryTake(Object mvar) {
        MVar self = (MVar) mvar;
        synchronized (Threads.LOCK) {
            return self.contents == null ? ABSENT : self.empty();
        }
    }

    /** The contents, or an object for which {@link #isAbsent} holds. */
    public static Object tryRead(Object mvar) {
        MVar self = (MVar) mvar;
        synchronized (Threads.LOCK) {
            return self.contents == null ? ABSENT : self.contents;
        }
    }

    public static boolean isAbsent(Object outcome) {
        return outcome == ABSENT;
    }

    public static boolean tryPut(Object mvar, Object value) {
        MVar self = (MVar) mvar;
        synchronized (Threads.LOCK) {
            if (self.contents != null) {
                return false;
            }
            self.fill(value);
            return true;
        }
    }

    private Object get(boolean taking) {
        Mailbox mine;
        synchronized (Threads.LOCK) {
            if (contents != null) {
                return taking ? empty() : contents;
            }
            mine = Threads.mine();
            if (taking) {
                queue().addLast(mine);
            } else {
                mine.item = READER;
                queue().addFirst(mine);
            }
        }
        Threads.block(mine, waiting, Stuck.MVAR, Threads.FOREVER);
        return mine.takeItem();
    }

    private Object empty() {
        Object taken = contents;
        Mailbox putter = waiting == null ? null : waiting.poll();
        contents = null;
        if (putter != null) {
            contents = putter.takeItem();
            putter.wake();
        }
        return taken;
    }

    private void fill(Object value) {
        while (waiting != null && !waiting.isEmpty()) {
            Mailbox waiter = waiting.poll();
            boolean takes = waiter.item != READER;
            waiter.item = value;
            waiter.wake();
            if (takes) {
                return;
            }
        }
        contents = value;
    }

    private ArrayDeque<Mailbox> queue() {
        if (waiting == null) {
            waiting = new ArrayDeque<>(2);
        }
        return waiting;
    }
}
