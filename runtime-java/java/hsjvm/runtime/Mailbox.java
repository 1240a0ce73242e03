package hsjvm.runtime;

import java.util.ArrayDeque;
import java.util.concurrent.locks.LockSupport;

/** How a thread is woken and thrown to. {@link Threads#LOCK} guards everything here. */
final class Mailbox {
    /** The reason for a wait that ends by itself, or that deadlock detection leaves alone. */
    static final int BUSY = -1;

    final Thread carrier;
    final long id;

    /** The threads that are throwing their {@link #item} to this one. */
    final ArrayDeque<Mailbox> senders = new ArrayDeque<>(0);

    /** Whether there may be senders, for reading without the lock. */
    volatile boolean hasLetters;

    /** Whether what the thread waits for has happened. */
    volatile boolean woken;

    /** Whether the next {@link Threads#park} returns at once. */
    boolean permit;

    boolean deadlocked;
    boolean finished;

    /** What a blocked thread offers, or has been given. */
    Object item;

    Mailbox(Thread carrier, long id) {
        this.carrier = carrier;
        this.id = id;
    }

    Object takeItem() {
        return Haskell.pass(item, item = null);
    }

    /** Makes the thread look at its mailbox again. */
    void nudge() {
        Threads.BLOCKED.remove(this);
        LockSupport.unpark(carrier);
    }

    void wake() {
        woken = true;
        nudge();
    }
}
