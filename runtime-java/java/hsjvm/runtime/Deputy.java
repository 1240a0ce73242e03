package hsjvm.runtime;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;

/** A pooled thread that runs calls for Java threads. See Note [Borrowing a stack]. */
final class Deputy extends HaskellThread {
    private static final Deque<Deputy> IDLE = new ConcurrentLinkedDeque<>();
    private static final long RETIREMENT_NANOSECONDS = 10_000_000_000L;

    /** Most calls, and the gaps between them in a loop, are shorter than a sleep and a wake-up. */
    private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 500 : 0;

    private volatile Call call;

    private static final class Call {
        final Thread caller = Thread.currentThread();
        Object function;
        Object[] arguments;
        Object result;
        Throwable failure;
        volatile boolean done;
    }

    private Deputy() {
        super(null, STACK_BYTES);
        setDaemon(true);
    }

    static Object call(Object function, Object[] arguments) {
        Call call = new Call();
        call.function = function;
        call.arguments = arguments;
        Deputy deputy = IDLE.pollFirst();
        if (deputy == null) {
            deputy = new Deputy();
            deputy.call = call;
            deputy.start();
        } else {
            deputy.call = call;
            LockSupport.unpark(deputy);
        }
        await(call);
        if (call.failure != null) {
            return new Raised(call.failure).compute();
        }
        return call.result;
    }

    /** An interrupt does not end the wait, just as it would not end a plain Java method. */
    private static void await(Call call) {
        boolean interrupted = false;
        for (int spins = 0; !call.done; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(call);
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            call.caller.interrupt();
        }
    }

    @Override
    public void run() {
        while (awaitCall()) {
            serve(call);
        }
    }

    private void serve(Call current) {
        call = null;
        mask = 0;
        setContextClassLoader(current.caller.getContextClassLoader());
        try {
            current.result = Calls.run(current.function, current.arguments);
        } catch (Throwable failure) {
            current.failure = failure;
        }
        IDLE.addFirst(this);
        current.done = true;
        LockSupport.unpark(current.caller);
    }

    /** Returns false once the thread has been idle for long, and has left the pool. */
    private boolean awaitCall() {
        for (int spins = 0; spins < SPINS && call == null; spins++) {
            Thread.onSpinWait();
        }
        long start = System.nanoTime();
        while (call == null) {
            if (System.nanoTime() - start >= RETIREMENT_NANOSECONDS && IDLE.remove(this)) {
                return false;
            }
            Thread.interrupted();
            LockSupport.parkNanos(this, RETIREMENT_NANOSECONDS);
        }
        return true;
    }
}
