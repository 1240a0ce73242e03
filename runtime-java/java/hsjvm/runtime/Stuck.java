package hsjvm.runtime;

/** The runtime has found that a thread can never go on. */
public final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A thunk needs its own value. */
    public static final int LOOP = 0;

    /** Every thread is blocked, and this one on an MVar. */
    public static final int MVAR = 1;

    /** Every thread is blocked, and this one in a transaction. */
    public static final int STM = 2;

    public final int reason;

    public Stuck(int reason) {
        super(null, null, false, false);
        this.reason = reason;
    }
}
