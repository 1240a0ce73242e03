package hsjvm.runtime;

import java.util.Locale;

/** Unicode's full case mappings for {@code Text}, which heed neither locale nor context. */
public final class TextCase {
    private static final int DOTTED_CAPITAL_I = 0x130;
    private static final int DOTLESS_SMALL_I = 0x131;
    private static final int COMBINING_DOT = 0x307;

    private TextCase() {}

    public static Object lower(Object array, long offset, long length) {
        char[] units = (char[]) array;
        Texts result = new Texts((int) length);
        for (int at = (int) offset, end = (int) (offset + length); at < end; ) {
            int code = Character.codePointAt(units, at);
            addLower(result, code);
            at += Character.charCount(code);
        }
        return result.exactly();
    }

    public static Object upper(Object array, long offset, long length) {
        char[] units = (char[]) array;
        Texts result = new Texts((int) length);
        for (int at = (int) offset, end = (int) (offset + length); at < end; ) {
            int code = Character.codePointAt(units, at);
            if (mayExpand(code)) {
                for (char unit : fullUpper(code).toCharArray()) {
                    Texts.add(result, unit);
                }
            } else {
                Texts.add(result, Character.toUpperCase(code));
            }
            at += Character.charCount(code);
        }
        return result.exactly();
    }

    public static Object fold(Object array, long offset, long length) {
        Texts result = new Texts((int) length);
        for (int code : codePoints(array, offset, length)) {
            if (code < 0x80 || code == DOTTED_CAPITAL_I || code == DOTLESS_SMALL_I) {
                addLower(result, code);
            } else {
                for (int upper : fullUpper(Character.toLowerCase(code)).codePoints().toArray()) {
                    addLower(result, upper);
                }
            }
        }
        return result.exactly();
    }

    /** The first letter after white space gets title case, and the other letters lower case. */
    public static Object title(Object array, long offset, long length) {
        Texts result = new Texts((int) length);
        boolean inWord = false;
        for (int code : codePoints(array, offset, length)) {
            if (!Character.isLetter(code)) {
                Texts.add(result, code);
                inWord &= !(Character.isWhitespace(code) || Character.isSpaceChar(code));
            } else if (inWord) {
                addLower(result, code);
            } else {
                addTitle(result, code);
                inWord = true;
            }
        }
        return result.exactly();
    }

    private static void addLower(Texts result, int code) {
        Texts.add(result, Character.toLowerCase(code));
        if (code == DOTTED_CAPITAL_I) {
            Texts.add(result, COMBINING_DOT);
        }
    }

    private static void addTitle(Texts result, int code) {
        int title = Character.toTitleCase(code);
        if (title != code || Character.isTitleCase(code) || !mayExpand(code)) {
            Texts.add(result, title);
            return;
        }
        String upper = fullUpper(code);
        Texts.add(result, upper.charAt(0));
        for (int i = 1; i < upper.length(); i++) {
            addLower(result, upper.charAt(i));
        }
    }

    /** Holds of every character whose upper case is several characters, all in the BMP. */
    private static boolean mayExpand(int code) {
        return switch (code) {
            case 0xdf, 0x149, 0x1f0, 0x390, 0x3b0, 0x587 -> true;
            default -> (code >= 0x1e96 && code <= 0x1ffc) || (code >= 0xfb00 && code <= 0xfb17);
        };
    }

    private static String fullUpper(int code) {
        return Character.toString(code).toUpperCase(Locale.ROOT);
    }

    private static int[] codePoints(Object array, long offset, long length) {
        return ((String) Texts.toJava(array, offset, length)).codePoints().toArray();
    }
}
