package hsjvm.runtime;

/** Conversions between Haskell's lists of characters and Java's strings. */
public final class Strings {
    private Strings() {}

    /** Evaluates a whole list of characters into a {@link String}. */
    public static Object pack(Object list) {
        StringBuilder text = new StringBuilder();
        while (Haskell.eval(list) instanceof Cons cell) {
            text.appendCodePoint(((Char) Haskell.eval(cell.head)).value);
            list = cell.tail;
        }
        return text.toString();
    }

    /** The characters of a {@link String} in front of a list, which may be a thunk. */
    public static Object prepend(Object string, Object rest) {
        String text = (String) string;
        for (int end = text.length(); end > 0; ) {
            int code = text.codePointBefore(end);
            rest = new Cons(Char.of(code), rest);
            end -= Character.charCount(code);
        }
        return Haskell.eval(rest);
    }

    public static Object unpack(Object string) {
        return prepend(string, Tagged.FIRST);
    }

    /** A Haskell list of Haskell strings. */
    static Object unpackAll(String[] strings) {
        Object list = Tagged.FIRST;
        for (int index = strings.length - 1; index >= 0; index--) {
            list = new Cons(unpack(strings[index]), list);
        }
        return list;
    }
}
