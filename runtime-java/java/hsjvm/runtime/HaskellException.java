package hsjvm.runtime;

/** Carries a thrown Haskell value up the stack. */
public final class HaskellException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final boolean TRACED = Boolean.getBoolean("hsjvm.trace");

    /** The value that was thrown, perhaps unevaluated. */
    public final transient Object payload;

    /** Whether it came from {@code throwTo}, so that the thunks it interrupts must survive. */
    final boolean asynchronous;

    HaskellException(Object payload, boolean asynchronous) {
        super(null, null, false, false);
        this.payload = payload;
        this.asynchronous = asynchronous;
    }

    /** What to throw in order to raise {@code payload}, which may itself be a Java exception. */
    public static RuntimeException of(Object payload) {
        if (TRACED) {
            Traces.print();
        }
        return new HaskellException(payload, false);
    }
}
