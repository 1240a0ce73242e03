package hsjvm.runtime;

/** An {@code IORef} or {@code STRef}. Programs with threads go through {@link Shared}. */
public final class Ref {
    public Object value;

    public Ref(Object value) {
        this.value = value;
    }

    /** Atomically replaces the contents if they are the very object {@code expected}. */
    public static boolean compareAndSet(Object ref, Object expected, Object replacement) {
        Ref cell = (Ref) ref;
        if (Thunk.shared) {
            return Shared.compareAndSet(cell, expected, replacement);
        }
        if (cell.value != expected) {
            return false;
        }
        cell.value = replacement;
        return true;
    }
}
