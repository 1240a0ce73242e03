package hsjvm.runtime;

/**
 * A value built by a constructor. Subclasses stand for layouts rather than for constructors, and
 * apart from {@link Cons} the linker generates them.
 */
public abstract class Data {
    /** The constructor's position in its declaration. */
    public abstract int tag();

    /** A lazy field. Only the layouts that a {@link Selector} selects from have this. */
    public Object field(int index) {
        throw new AssertionError();
    }
}
