package hsjvm.runtime;

/** Short arrays of Haskell values, which never change: each edit makes a copy. */
public final class Chunks {
    private static final Object[] EMPTY = {};

    private Chunks() {}

    public static Object empty() {
        return EMPTY;
    }

    public static Object cons(Object element, Object chunk) {
        Object[] old = (Object[]) chunk;
        Object[] copy = new Object[old.length + 1];
        System.arraycopy(old, 0, copy, 1, old.length);
        copy[0] = element;
        return copy;
    }

    public static Object snoc(Object chunk, Object element) {
        Object[] old = (Object[]) chunk;
        Object[] copy = new Object[old.length + 1];
        System.arraycopy(old, 0, copy, 0, old.length);
        copy[old.length] = element;
        return copy;
    }

    public static Object replace(long index, Object element, Object chunk) {
        Object[] old = (Object[]) chunk;
        Object[] copy = new Object[old.length];
        System.arraycopy(old, 0, copy, 0, old.length);
        copy[(int) index] = element;
        return copy;
    }

    public static Object slice(long from, long to, Object chunk) {
        Object[] copy = new Object[(int) (to - from)];
        System.arraycopy((Object[]) chunk, (int) from, copy, 0, copy.length);
        return copy;
    }

    /** So many elements of the first chunk, all of the second, and the third from an index on. */
    public static Object splice(Object first, long kept, Object second, Object third, long from) {
        Object[] middle = (Object[]) second;
        int rest = ((Object[]) third).length - (int) from;
        Object[] copy = new Object[(int) kept + middle.length + rest];
        System.arraycopy((Object[]) first, 0, copy, 0, (int) kept);
        System.arraycopy(middle, 0, copy, (int) kept, middle.length);
        System.arraycopy((Object[]) third, (int) from, copy, copy.length - rest, rest);
        return copy;
    }
}
