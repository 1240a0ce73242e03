package hsjvm.runtime;

/**
 * A tail call that has been put off until the stack has unwound. Whoever makes a call that is not a
 * tail call runs it. The linker generates the subclasses.
 */
public abstract class Bounce extends Thunk {
    /** Runs bounces until an action's result appears, and leaves that unevaluated. */
    public static Object land(Object result) {
        while (result instanceof Bounce bounce) {
            result = bounce.compute();
        }
        return result;
    }
}
