package hsjvm.runtime;

/** Unicode's properties of characters, in the version that the JVM has. */
public final class Characters {
    /** For each result of {@link Character#getType}, the position in {@code GeneralCategory}. */
    private static final byte[] CATEGORIES = {
        29, 0, 1, 2, 3, 4, 5, 7, 6, 8, 9, 10, 22, 23, 24, 25, 26, 29, 28, 27, 12, 13, 14, 11, 17,
        18, 19, 20, 21, 15, 16
    };

    private Characters() {}

    public static long category(int code) {
        return CATEGORIES[Character.getType(code)];
    }

    public static int toUpper(int code) {
        return Character.toUpperCase(code);
    }

    public static int toLower(int code) {
        return Character.toLowerCase(code);
    }

    public static int toTitle(int code) {
        return Character.toTitleCase(code);
    }
}
