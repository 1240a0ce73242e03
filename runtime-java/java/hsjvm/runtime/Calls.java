package hsjvm.runtime;

/**
 * Calls from Java into Haskell. Each {@code function} takes an array of arguments to an action, and
 * so does each {@code describer}, which yields the message of what Haskell code has thrown.
 *
 * <p>Note [Borrowing a stack]
 *
 * <p>A Java thread's stack is too small for Haskell, and a call that has overflowed it cannot be
 * tried again: its effects have happened, and the thunks that it entered have failed for good. So a
 * call runs on a {@link Deputy} while its caller waits, unless the linker has proved that it needs
 * little stack, or the caller is a Haskell thread already.
 */
public final class Calls {
    private Calls() {}

    /** From now on Java may wake a blocked Haskell thread, so no deadlock is certain. */
    public static void expectGuests() {
        synchronized (Threads.LOCK) {
            Threads.hasGuests = true;
        }
    }

    /** Runs an export on the caller's stack. */
    public static Object shallow(Object function, Object[] arguments, Object describer) {
        try {
            return run(function, arguments);
        } catch (Throwable failure) {
            throw translate(failure, describer);
        }
    }

    /** Runs a pure export on a deep stack. */
    public static Object deep(Object function, Object[] arguments, Object describer) {
        try {
            return callBack(function, arguments);
        } catch (Throwable failure) {
            throw translate(failure, describer);
        }
    }

    /** The same for an action, whose output must not wait for the end of a program. */
    public static Object deepAction(Object function, Object[] arguments, Object describer) {
        try {
            return deep(function, arguments, describer);
        } finally {
            Handle.flushStandard();
        }
    }

    /** An exception passes as it is, so Haskell code beyond the Java frames can catch it. */
    public static Object callBack(Object function, Object[] arguments) {
        if (Thread.currentThread() instanceof HaskellThread) {
            return run(function, arguments);
        }
        return Deputy.call(function, arguments);
    }

    static Object run(Object function, Object[] arguments) {
        return Marshal.toNull(Haskell.eval(Haskell.run(function, arguments)));
    }

    private static ExportFailure translate(Throwable failure, Object describer) {
        Object thrown = failure instanceof HaskellException raised ? raised.payload : failure;
        if (thrown instanceof Throwable cause) {
            return new ExportFailure((String) Faults.describe(cause), cause);
        }
        try {
            Object[] arguments = {Haskell.eval(thrown)};
            return new ExportFailure((String) callBack(describer, arguments), null);
        } catch (Throwable another) {
            return new ExportFailure("an exception whose message itself throws", null);
        }
    }
}
