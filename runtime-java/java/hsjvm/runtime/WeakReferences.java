package hsjvm.runtime;

import java.lang.ref.WeakReference;

/** What {@code System.Mem.Weak} needs. */
public final class WeakReferences {
    private WeakReferences() {}

    public static Object create(Object target) {
        return new WeakReference<>(target);
    }

    /** A Haskell list of the target, if it is alive. */
    public static Object targets(Object reference) {
        Object target = ((WeakReference<?>) reference).get();
        return target == null ? Tagged.FIRST : new Cons(target, Tagged.FIRST);
    }

    public static void clear(Object reference) {
        ((WeakReference<?>) reference).clear();
    }
}
