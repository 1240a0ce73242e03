package hsjvm.runtime;

/** The box of {@code Char}. */
public final class Char {
    private static final Char[] LATIN_1 = new Char[256];

    static {
        for (int code = 0; code < LATIN_1.length; code++) {
            LATIN_1[code] = new Char(code);
        }
    }

    /** A code point. */
    public final int value;

    private Char(int value) {
        this.value = value;
    }

    public static Char of(int code) {
        return (code & ~0xff) == 0 ? LATIN_1[code] : new Char(code);
    }
}
