package hsjvm.runtime;

/**
 * A tail call that has been put off until the stack has unwound. Whoever makes a call that is not a
 * tail call runs it.
 */
public final class Bounce extends Thunk {
    /** A function, or a fresh thunk if there are no arguments. */
    private Object callee;

    private final Object[] arguments;

    private Bounce(Object callee, Object[] arguments) {
        this.callee = callee;
        this.arguments = arguments;
    }

    public static Object ofCall(Object function, Object[] arguments) {
        return new Bounce(function, arguments);
    }

    public static Object ofThunk(Object thunk) {
        return new Bounce(thunk, new Object[0]);
    }

    /** Runs bounces until an action's result appears, and leaves that unevaluated. */
    public static Object land(Object result) {
        while (result instanceof Bounce bounce) {
            result = bounce.compute();
        }
        return result;
    }

    @Override
    public Object compute() {
        return switch (arguments.length) {
            case 0 -> ((Thunk) callee).compute();
            case 1 -> function().apply1(0, at(0));
            case 2 -> function().apply2(0, at(0), at(1));
            case 3 -> function().apply3(0, at(0), at(1), at(2));
            case 4 -> function().apply4(0, at(0), at(1), at(2), at(3));
            case 5 -> function().apply5(0, at(0), at(1), at(2), at(3), at(4));
            case 6 -> function().apply6(0, at(0), at(1), at(2), at(3), at(4), at(5));
            case 7 -> function().apply7(0, at(0), at(1), at(2), at(3), at(4), at(5), at(6));
            default -> function().apply8(0, at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7));
        };
    }

    @Override
    Thunk twin() {
        return new Bounce(callee instanceof Thunk thunk ? thunk.twin() : callee, arguments.clone());
    }

    private Function function() {
        return (Function) Haskell.pass(callee, callee = null);
    }

    private Object at(int index) {
        return Haskell.pass(arguments[index], arguments[index] = null);
    }
}
