package hsjvm.runtime;

/** A Haskell thread, with a stack deep enough for Haskell. It is also the {@code ThreadId}. */
public class HaskellThread extends Thread {
    /**
     * Address space only: the system gives a page memory when the recursion first reaches it. The
     * default is modest, because HotSpot needs up to five times as much again to report an overflow.
     */
    static final long STACK_BYTES = size(System.getProperty("hsjvm.stack"), 1L << 30);

    private static final ThreadLocal<HaskellThread> GUESTS = new ThreadLocal<>();

    static String[] arguments = {};

    /** The thread that runs this one's code: itself, unless Java called into Haskell. */
    Thread carrier = this;

    /** 0 unmasked, 1 masked but interruptible while blocked, 2 masked entirely. */
    int mask;

    /** Whether Haskell code has this thread's id, and so could throw to it. */
    boolean exposed;

    /** A {@link Claim} and a {@link Mailbox}, typed loosely so that most programs load neither. */
    Object claim;

    Object mailbox;

    private Object action;

    HaskellThread(Object action, long stackBytes) {
        super(null, null, "haskell", stackBytes);
        this.action = action;
    }

    /** Starts a program. The JVM ends when {@code action} does. */
    public static void launch(String[] arguments, Object action) {
        HaskellThread.arguments = arguments;
        new HaskellThread(action, STACK_BYTES).start();
        // Nearly all code needs these, so it does not ask for them. See Note [Preloading].
        Bounce.land(new Cons(Int.of(0), new Cons(Char.of(0), Tagged.FIRST)));
    }

    /** The running thread. One that Java started gets a stand-in. */
    public static HaskellThread current() {
        return Thread.currentThread() instanceof HaskellThread thread ? thread : guest();
    }

    private static HaskellThread guest() {
        HaskellThread guest = GUESTS.get();
        if (guest == null) {
            guest = new HaskellThread(null, 0);
            guest.carrier = Thread.currentThread();
            GUESTS.set(guest);
        }
        return guest;
    }

    /** The action has its own handler, so what arrives here is a failure of that handler. */
    @Override
    public void run() {
        try {
            Haskell.run(Haskell.pass(action, action = null));
        } catch (Throwable failure) {
            escaped(failure);
        }
    }

    void escaped(Throwable failure) {
        System.err.println(failure instanceof OutOfMemoryError ? "heap overflow" : failure);
        Runtime.getRuntime().halt(1);
    }

    /** Reads a size such as {@code 512m}. */
    private static long size(String text, long otherwise) {
        if (text == null || text.isEmpty()) {
            return otherwise;
        }
        int unit = "kmg".indexOf(Character.toLowerCase(text.charAt(text.length() - 1))) + 1;
        try {
            return Long.parseLong(text, 0, text.length() - Math.min(unit, 1), 10) << (10 * unit);
        } catch (NumberFormatException malformed) {
            System.err.println("hsjvm.stack must be a size such as 512m or 8g");
            System.exit(2);
            return otherwise;
        }
    }
}
