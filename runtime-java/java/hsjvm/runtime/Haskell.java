package hsjvm.runtime;

/** How Java code evaluates, calls and throws. */
public final class Haskell {
    private Haskell() {}

    /** The weak head normal form. */
    public static Object eval(Object value) {
        return Thunk.shared ? Shared.eval(value) : Thunk.eval(value);
    }

    /** Applies a pure function, and evaluates the result. */
    public static Object apply(Object function, Object a) {
        return eval(function(function, function = null).apply1(0, pass(a, a = null)));
    }

    public static Object apply(Object function, Object a, Object b) {
        return eval(
                function(function, function = null)
                        .apply2(0, pass(a, a = null), pass(b, b = null)));
    }

    /** Runs an IO action. Its result is not evaluated. */
    public static Object run(Object action) {
        return Bounce.land(function(action, action = null).apply1(0, null));
    }

    /** Runs the IO action {@code function a}. Its result is not evaluated. */
    public static Object run(Object function, Object a) {
        return Bounce.land(function(function, function = null).apply2(0, pass(a, a = null), null));
    }

    /**
     * Returns its first argument. HotSpot's interpreter keeps dead variables alive, so
     * {@code f(pass(list, list = null))} is how a caller lets {@code f} stream through a list.
     */
    public static Object pass(Object value, Object cleared) {
        return value;
    }

    private static Function function(Object function, Object cleared) {
        return (Function) eval(function);
    }
}
