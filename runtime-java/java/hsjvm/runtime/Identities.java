package hsjvm.runtime;

/** The identity of objects. */
public final class Identities {
    private static long lastSerial;

    private Identities() {}

    public static synchronized long nextSerial() {
        return ++lastSerial;
    }

    public static boolean same(Object a, Object b) {
        return a == b;
    }

    /** Does nothing, which the optimiser cannot know. */
    public static void barrier() {}

    /** Returns its argument, which the optimiser cannot know. */
    public static Object pass(Object value) {
        return value;
    }
}
