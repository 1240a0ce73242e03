package hsjvm.runtime;

/** A {@link Selector} in a program with threads. One lock guards all rings. */
public final class SharedSelector extends Selector {
    private static final Object RINGS = new Object();

    public SharedSelector(Object source, int index) {
        super(source, index);
    }

    @Override
    public Object compute() {
        Object origin;
        // A resolution that saw this selector unclaimed may still be changing its source.
        synchronized (RINGS) {
            origin = source;
        }
        Data data = (Data) Haskell.eval(origin);
        synchronized (RINGS) {
            return resolve(data);
        }
    }

    @Override
    boolean settle(Object result) {
        return Shared.settle(this, result);
    }

    @Override
    Thunk twin() {
        synchronized (RINGS) {
            return new SharedSelector(source, index);
        }
    }
}
