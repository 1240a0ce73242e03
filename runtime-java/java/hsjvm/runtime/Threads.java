package hsjvm.runtime;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Forking, blocking and asynchronous exceptions. Each Haskell thread is a JVM thread.
 *
 * <p>One lock guards all blocking, so a wake-up, an exception and a deadlock never race: a thread
 * leaves {@link #block} for exactly one of them.
 */
public final class Threads {
    static final Object LOCK = new Object();

    /** The threads that only another thread can wake. */
    static final Set<Mailbox> BLOCKED = new LinkedHashSet<>();

    private static final Set<Mailbox> PARKED = new HashSet<>();

    /** The threads to which an exception is on its way. */
    private static final Set<Mailbox> ADDRESSEES = new HashSet<>();

    /** With more threads than this, new stacks are smaller, to spare the address space. */
    private static final int MANY_THREADS = 10_000;

    private static final long SMALL_STACK_BYTES = 64L << 20;
    static final long FOREVER = Long.MAX_VALUE;
    private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 300 : 0;

    /** Whether {@link #ADDRESSEES} has any. Generated code polls this. */
    private static volatile boolean anyLetters;

    /** How many threads are alive, counting the main one. */
    private static int alive = 1;

    /** Whether Java threads call in. They cannot be counted, so no deadlock is certain. */
    static boolean hasGuests;

    private static long lastId;

    private Threads() {}

    private static final class Forked extends HaskellThread {
        Forked(Object action, long stackBytes) {
            super(action, stackBytes);
        }

        @Override
        public void run() {
            super.run();
            finish(mailbox(this));
        }

        @Override
        void escaped(Throwable failure) {
            // An exception thrown to a thread before its handler is in place ends it quietly.
            if (!(failure instanceof HaskellException)) {
                super.escaped(failure);
            }
        }
    }

    /** {@code IO () -> IO ThreadId}. The thread inherits the masking state. */
    public static Object fork(Object action) {
        HaskellThread parent = HaskellThread.current();
        Forked child;
        synchronized (LOCK) {
            mailbox(parent);
            long limit = ++alive > MANY_THREADS ? SMALL_STACK_BYTES : Long.MAX_VALUE;
            child = new Forked(action, Math.min(limit, HaskellThread.STACK_BYTES));
            child.mask = parent.mask;
            child.exposed = true;
            child.setDaemon(true);
        }
        Mailbox mailbox = mailbox(child);
        try {
            child.start();
        } catch (OutOfMemoryError tooManyThreads) {
            finish(mailbox);
            throw tooManyThreads;
        }
        return child;
    }

    private static void finish(Mailbox mailbox) {
        synchronized (LOCK) {
            mailbox.finished = true;
            while (mailbox.hasLetters) {
                receive(mailbox);
            }
            alive--;
            detectDeadlock();
        }
    }

    /** {@code IO ThreadId} */
    public static Object myThread() {
        HaskellThread self = HaskellThread.current();
        self.exposed = true;
        return self;
    }

    /** {@code ThreadId -> Int} */
    public static long id(Object thread) {
        return mailbox((HaskellThread) thread).id;
    }

    public static void yieldNow() {
        Thread.yield();
        poll();
    }

    public static void delay(long microseconds) {
        if (microseconds <= 0) {
            yieldNow();
        } else {
            long nanoseconds = Math.min(microseconds, FOREVER / 4000) * 1000;
            block(mine(), null, Mailbox.BUSY, nanoseconds);
        }
    }

    /**
     * Blocks until {@link #unpark}, or returns at once if that has been called since the last park.
     * It can be interrupted, and throws {@link Stuck#STM} in a deadlock.
     */
    public static void park() {
        Mailbox mine = mine();
        synchronized (LOCK) {
            if (mine.permit) {
                mine.permit = false;
                return;
            }
            PARKED.add(mine);
        }
        block(mine, PARKED, Stuck.STM, FOREVER);
    }

    public static void unpark(HaskellThread thread) {
        Mailbox mailbox = mailbox(thread);
        synchronized (LOCK) {
            if (PARKED.remove(mailbox)) {
                mailbox.wake();
            } else {
                mailbox.permit = true;
            }
        }
    }

    /** {@code ThreadId -> e -> IO ()}. Returns once the exception has been raised in the target. */
    public static void throwTo(Object thread, Object payload) {
        Mailbox mine = mine();
        Mailbox target = mailbox((HaskellThread) thread);
        if (target == mine) {
            throw new HaskellException(payload, true);
        }
        synchronized (LOCK) {
            if (target.finished) {
                return;
            }
            mine.item = payload;
            target.senders.add(mine);
            target.hasLetters = true;
            ADDRESSEES.add(target);
            anyLetters = true;
            target.nudge();
        }
        block(mine, target.senders, Mailbox.BUSY, FOREVER);
    }

    /** Raises an exception that has been thrown to this thread, unless it is masked. */
    public static void poll() {
        if (anyLetters) {
            deliver();
        }
    }

    private static void deliver() {
        HaskellThread self = HaskellThread.current();
        if (self.mask == 0 && self.mailbox instanceof Mailbox mine && mine.hasLetters) {
            synchronized (LOCK) {
                HaskellException exception = receive(mine);
                if (exception != null) {
                    throw exception;
                }
            }
        }
    }

    /** Takes the next exception, unless its sender has given up, and lets the sender go on. */
    private static HaskellException receive(Mailbox mine) {
        Mailbox sender = mine.senders.poll();
        if (mine.senders.isEmpty()) {
            mine.hasLetters = false;
            ADDRESSEES.remove(mine);
            anyLetters = !ADDRESSEES.isEmpty();
        }
        if (sender == null) {
            return null;
        }
        HaskellException exception = new HaskellException(sender.takeItem(), true);
        sender.wake();
        return exception;
    }

    /**
     * Waits until the thread is woken or the time is up. If it throws instead, it first leaves
     * {@code queue}, in which the caller has put it.
     */
    static void block(Mailbox mine, Collection<Mailbox> queue, int reason, long nanoseconds) {
        boolean interruptible = HaskellThread.current().mask < 2;
        long start = System.nanoTime();
        for (int turn = 0; turn < SPINS && !mine.woken; turn++) {
            Thread.onSpinWait();
        }
        while (true) {
            synchronized (LOCK) {
                BLOCKED.remove(mine);
                RuntimeException failure = null;
                if (mine.woken) {
                    mine.woken = false;
                    mine.deadlocked = false;
                    return;
                } else if (mine.deadlocked) {
                    mine.deadlocked = false;
                    failure = new Stuck(reason);
                } else if (interruptible && mine.hasLetters) {
                    failure = receive(mine);
                }
                if (failure != null) {
                    if (queue != null) {
                        queue.remove(mine);
                    }
                    mine.item = null;
                    throw failure;
                }
                if (reason != Mailbox.BUSY) {
                    BLOCKED.add(mine);
                    detectDeadlock();
                }
            }
            if (nanoseconds == FOREVER) {
                LockSupport.park();
            } else {
                long remaining = nanoseconds - (System.nanoTime() - start);
                if (remaining <= 0) {
                    return;
                }
                LockSupport.parkNanos(remaining);
            }
        }
    }

    private static void detectDeadlock() {
        if (BLOCKED.size() == alive && !hasGuests) {
            for (Mailbox blocked : BLOCKED.toArray(new Mailbox[0])) {
                blocked.deadlocked = true;
                blocked.nudge();
            }
        }
    }

    static Mailbox mine() {
        HaskellThread self = HaskellThread.current();
        return self.mailbox instanceof Mailbox mailbox ? mailbox : mailbox(self);
    }

    private static Mailbox mailbox(HaskellThread thread) {
        synchronized (LOCK) {
            if (thread.mailbox == null) {
                thread.mailbox = new Mailbox(thread.carrier, ++lastId);
                hasGuests |= thread.carrier != thread;
            }
            return (Mailbox) thread.mailbox;
        }
    }
}
