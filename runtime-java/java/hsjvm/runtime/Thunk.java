package hsjvm.runtime;

/**
 * A suspended computation. Any other object is a value in weak head normal form.
 *
 * <p>Note [Thunk states]
 *
 * <p>{@link #value} is null before evaluation, the thunk itself during it (a black hole), and the
 * result afterwards. It may also be another thunk, which then stands for this one: that is how a
 * failure is remembered, and how a chain of thunks that return thunks runs in constant space.
 * Programs with threads use the protocol of {@link Shared} instead of {@link #eval}.
 */
public abstract class Thunk implements Cloneable {
    /** Whether the program was linked for threads. Set before any Haskell runs. */
    public static boolean shared;

    public Object value;

    /**
     * Runs the computation, at most once, having let go of its captures. The result may be another
     * thunk.
     */
    public abstract Object compute();

    /** Evaluation in a program without threads. Java code calls {@link Haskell#eval}. */
    public static Object eval(Object object) {
        return object instanceof Thunk thunk ? thunk.force() : object;
    }

    public final Object force() {
        Object state = value;
        return state == null ? run() : state instanceof Thunk ? evaluate() : state;
    }

    /** The value, or null if finding it would run code. Another thread may yet have it. */
    public static Object peek(Object object) {
        return object instanceof Thunk thunk ? thunk.peek() : object;
    }

    public final Object peek() {
        Object state = value;
        return state instanceof Thunk ? null : state;
    }

    /** Evaluates a fresh thunk. A hot class overrides this, with the help of the next two. */
    public Object run() {
        return evaluate();
    }

    /** The value of what {@code thunk} has computed. */
    public static Object chase(Object result, Thunk thunk) {
        return result instanceof Thunk inner ? thunk.absorb(inner) : result;
    }

    public static Throwable fail(Throwable failure, Thunk thunk) {
        thunk.value = new Raised(failure);
        return failure;
    }

    private Object evaluate() {
        Object result = value;
        if (result == this) {
            // Keeps this method out of every evaluation in the program. See Note [Ballast].
            long[] ballast = {
                2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
                2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
            };
            throw new Stuck(Stuck.LOOP);
        }
        value = this;
        try {
            return value = chase(result == null ? compute() : result, this);
        } catch (Throwable failure) {
            fail(failure, this);
            throw failure;
        }
    }

    /** Evaluates thunks that have this one's value, leaving each of them pointing here. */
    private Object absorb(Thunk inner) {
        while (true) {
            Object result = inner.value;
            if (result == null) {
                inner.value = this;
                result = inner.compute();
            } else if (result == inner) {
                throw new Stuck(Stuck.LOOP);
            } else if (result instanceof Thunk) {
                inner.value = this;
            }
            if (!(result instanceof Thunk next)) {
                return result;
            }
            inner = next;
        }
    }

    /** An unevaluated twin of a thunk that is about to be computed. */
    Thunk twin() {
        try {
            Thunk twin = (Thunk) clone();
            twin.value = null;
            return twin;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
