package hsjvm.runtime;

/**
 * The rest of a string literal, which becomes a list a few cells at a time.
 *
 * <p>Each {@code char} is a code point, so lone surrogates stay apart. One from U+FFFF up is spelt
 * as U+FFFF, its high half and its low half.
 */
public final class Literal extends Thunk {
    private static final int CELLS_AT_ONCE = 32;

    private final String text;
    private final int start;

    private Literal(String text, int start) {
        this.text = text;
        this.start = start;
    }

    /** The whole literal, unevaluated. */
    public static Object suspend(String text) {
        return new Literal(text, 0);
    }

    /** The whole literal, evaluated. */
    public static Object unpack(String text) {
        return unpack(text, 0);
    }

    @Override
    public Object compute() {
        return unpack(text, start);
    }

    private static Object unpack(String text, int index) {
        int limit = Math.min(text.length(), index + CELLS_AT_ONCE);
        Cons before = new Cons(null, null);
        Cons last = before;
        while (index < limit) {
            int code = text.charAt(index++);
            if (code == 0xffff) {
                code = text.charAt(index) << 16 | text.charAt(index + 1);
                index += 2;
            }
            Cons cell = new Cons(Char.of(code), null);
            last.tail = cell;
            last = cell;
        }
        last.tail = index < text.length() ? new Literal(text, index) : Tagged.FIRST;
        return before.tail;
    }
}
