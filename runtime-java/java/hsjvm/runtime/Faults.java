package hsjvm.runtime;

/** Tells Haskell about the Java exceptions that {@link Control#catchAll} hands it. */
public final class Faults {
    /** The positions of the constructors of {@code Fault} in {@code Hsjvm.Program}. */
    private static final int HASKELL = 0;

    private static final int IO = 1;
    private static final int STACK = 2;
    private static final int HEAP = 3;
    private static final int STUCK = 4;
    private static final int FOREIGN = 7;

    private Faults() {}

    public static long classify(Object thrown) {
        if (thrown instanceof IoFailure) {
            return IO;
        } else if (thrown instanceof StackOverflowError) {
            return STACK;
        } else if (thrown instanceof OutOfMemoryError) {
            return HEAP;
        } else if (thrown instanceof Stuck stuck) {
            return STUCK + stuck.reason;
        }
        return thrown instanceof Throwable ? FOREIGN : HASKELL;
    }

    public static Object describe(Object thrown) {
        return switch ((int) classify(thrown)) {
            case IO -> ((IoFailure) thrown).getMessage();
            case STACK -> "stack overflow";
            case HEAP -> "heap overflow";
            case STUCK + Stuck.LOOP -> "<<loop>>";
            case STUCK + Stuck.MVAR -> "thread blocked indefinitely in an MVar operation";
            case STUCK + Stuck.STM -> "thread blocked indefinitely in an STM transaction";
            default -> thrown.toString();
        };
    }

    /** Whether the reader of standard output has gone away. */
    public static boolean isClosedPipe(Object thrown) {
        return thrown instanceof IoFailure failure
                && failure.kind == IoFailure.VANISHED
                && failure.subject == Handle.stdout();
    }

    public static long ioKind(Object failure) {
        return ((IoFailure) failure).kind;
    }

    public static Object ioLocation(Object failure) {
        return ((IoFailure) failure).location;
    }

    public static Object ioDescription(Object failure) {
        return ((IoFailure) failure).description;
    }

    public static Object ioPath(Object failure) {
        return ((IoFailure) failure).path();
    }

    /** A list of the handle, if there is one. */
    public static Object ioHandles(Object failure) {
        Object subject = ((IoFailure) failure).subject;
        return subject instanceof Handle ? new Cons(subject, Tagged.FIRST) : Tagged.FIRST;
    }

    /** Writes one line about an exception that nothing caught, whatever state stderr is in. */
    public static void report(Object message) {
        Handle.flushStandard();
        byte[] line = Encodings.utf8(Program.name() + ": " + message + "\n");
        System.err.write(line, 0, line.length);
        System.err.flush();
    }
}
