package hsjvm.runtime;

/** The test that lets generated code do a cheap computation at once, in place of a thunk. */
public final class Eagerness {
    private Eagerness() {}

    /** Whether evaluating the object would run no code. A stale "no" is harmless. */
    public static boolean isReady(Object object) {
        if (!(object instanceof Thunk thunk)) {
            return true;
        }
        Object state = thunk.value;
        return state != null && !(state instanceof Thunk);
    }
}
