package hsjvm.runtime;

/** The identity of objects. */
public final class Identities {
    private Identities() {}

    public static boolean same(Object a, Object b) {
        return a == b;
    }

    /** Returns its argument, which the optimiser cannot know. */
    public static Object pass(Object value) {
        return value;
    }
}
