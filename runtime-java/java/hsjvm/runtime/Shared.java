package hsjvm.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;

/**
 * Thunks and references in a program with threads. Other programs' jars leave this class out.
 *
 * <p>A thread claims a thunk by compare-and-set, and publishes its value with a releasing write. A
 * thread that finds a claim polls until it is gone, so the owner never has anyone to wake.
 */
public final class Shared {
    private static final VarHandle STATE = field(Thunk.class);
    private static final VarHandle CONTENTS = field(Ref.class);
    private static final int SPINS = 200;
    private static final int LONGEST_CYCLE = 64;
    private static final long LONGEST_NAP_NANOS = 2_000_000;

    /** Whether the program can reach {@code throwTo}. Set before any Haskell runs. */
    public static boolean interruptible;

    private Shared() {}

    private static VarHandle field(Class<?> owner) {
        try {
            return MethodHandles.lookup().findVarHandle(owner, "value", Object.class);
        } catch (ReflectiveOperationException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public static Object read(Ref ref) {
        return CONTENTS.getAcquire(ref);
    }

    public static void write(Ref ref, Object value) {
        CONTENTS.setRelease(ref, value);
    }

    static boolean compareAndSet(Ref ref, Object expected, Object replacement) {
        return CONTENTS.compareAndSet(ref, expected, replacement);
    }

    /** Receives the exceptions that a mask held back. */
    static void unmasked() {
        Threads.poll();
    }

    /** Makes a thunk that nobody has claimed stand for {@code result}. */
    static boolean settle(Thunk thunk, Object result) {
        return STATE.compareAndSet(thunk, (Object) null, result);
    }

    public static Object eval(Object object) {
        return object instanceof Thunk thunk ? force(thunk) : object;
    }

    private static Object force(Thunk thunk) {
        Object state = STATE.getAcquire(thunk);
        return state == null || state instanceof Thunk ? evaluate(thunk) : state;
    }

    private static Object evaluate(Thunk outer) {
        HaskellThread self = HaskellThread.current();
        Claim claim = Claim.of(self);
        if (!settle(outer, claim)) {
            return await(outer, claim);
        }
        boolean restartable = interruptible && self.exposed;
        int slot = claim.depth++;
        Thunk inner = outer;
        Thunk awaited = null;
        Object result;
        try {
            do {
                if (restartable) {
                    claim.keep(slot, inner.twin());
                }
                result = inner.compute();
                inner = result instanceof Thunk next ? next : null;
            } while (inner != null && settle(inner, outer));
            if (inner != null) {
                awaited = inner;
                result = force(inner);
            }
        } catch (Throwable failure) {
            // Keeps this method out of every evaluation in the program. See Note [Ballast].
            long[] ballast = {2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2};
            Thunk restart = null;
            if (failure instanceof HaskellException thrown && thrown.asynchronous) {
                restart = awaited != null ? awaited : claim.kept(slot);
            }
            STATE.setRelease(outer, restart != null ? restart : new Raised(failure));
            throw failure;
        } finally {
            claim.depth = slot;
            if (restartable) {
                claim.keep(slot, null);
            }
        }
        STATE.setRelease(outer, result);
        return result;
    }

    /** The value of a thunk that has been claimed before, by any thread. */
    private static Object await(Thunk thunk, Claim mine) {
        for (int turn = 0; ; turn++) {
            Object state = STATE.getAcquire(thunk);
            if (state instanceof Claim) {
                pause(thunk, mine, turn);
            } else if (state == thunk) {
                throw new Stuck(Stuck.LOOP);
            } else if (state instanceof Raised raised) {
                return raised.compute();
            } else if (state instanceof Thunk other) {
                Object result = force(other);
                STATE.setRelease(thunk, result);
                return result;
            } else {
                return state;
            }
        }
    }

    private static void pause(Thunk thunk, Claim mine, int turn) {
        if (turn < SPINS) {
            Thread.onSpinWait();
            return;
        }
        mine.awaited = thunk;
        try {
            if (leadsTo(thunk, mine, LONGEST_CYCLE)) {
                throw new Stuck(Stuck.LOOP);
            }
            Threads.poll();
            LockSupport.parkNanos(Math.min(LONGEST_NAP_NANOS, 20_000L * (turn - SPINS + 1)));
        } finally {
            mine.awaited = null;
        }
    }

    /** Whether the owner of {@code thunk} waits, through any other threads, for {@code mine}. */
    private static boolean leadsTo(Thunk thunk, Claim mine, int hops) {
        if (thunk == null || hops == 0 || !(STATE.getAcquire(thunk) instanceof Claim owner)) {
            return false;
        }
        // The second look rules out an owner that finished this thunk and then began to wait.
        return owner == mine
                || leadsTo(owner.awaited, mine, hops - 1) && STATE.getAcquire(thunk) == owner;
    }
}
