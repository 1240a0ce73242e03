package hsjvm.runtime;

/**
 * A Haskell function. A subclass overrides the {@code apply} method of its own arity, and the
 * others make a partial application or apply the result to the remaining arguments.
 *
 * <p>{@code depth} counts the tail calls made in a row. The result may be a thunk, and when the
 * depth is high, a {@link Bounce}. Java code calls {@link Haskell#apply} and {@link Haskell#run}.
 *
 * <p>This source only declares the class. The linker generates it, because a method must let go of
 * {@code this} and of its arguments as it passes them on, which Java cannot say.
 */
public abstract class Function {
    public abstract int arity();

    public native Object apply1(int depth, Object a);

    public native Object apply2(int depth, Object a, Object b);

    public native Object apply3(int depth, Object a, Object b, Object c);

    public native Object apply4(int depth, Object a, Object b, Object c, Object d);

    public native Object apply5(int depth, Object a, Object b, Object c, Object d, Object e);

    public native Object apply6(
            int depth, Object a, Object b, Object c, Object d, Object e, Object f);

    public native Object apply7(
            int depth, Object a, Object b, Object c, Object d, Object e, Object f, Object g);

    public native Object apply8(
            int depth, Object a, Object b, Object c, Object d, Object e, Object f, Object g,
            Object h);
}
