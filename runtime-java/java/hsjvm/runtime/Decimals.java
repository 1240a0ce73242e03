package hsjvm.runtime;

import java.math.BigInteger;

/**
 * The shortest digits that identify a floating-point number, by the free-format algorithm of Steele
 * and White. Java's own differ: they are sometimes longer, and may lie on a rounding boundary.
 */
public final class Decimals {
    /** One {@code char} for each digit, counted from {@code '0'}. */
    private final StringBuilder digits = new StringBuilder();

    /** The number is 0.digits times the base to this power. */
    private int exponent;

    /** For a positive mantissa of {@code precision} bits, as {@code decodeFloat} gives it. */
    private Decimals(int base, BigInteger mantissa, int scale, int precision, int leastScale) {
        if (scale < leastScale) {
            mantissa = mantissa.shiftRight(leastScale - scale);
            scale = leastScale;
        }
        // The number is rest / unit, and half the way to its neighbours is up and down / unit.
        boolean narrowBelow = scale > leastScale && mantissa.getLowestSetBit() == precision - 1;
        BigInteger rest = mantissa.shiftLeft(Math.max(scale, 0) + 2);
        BigInteger unit = BigInteger.ONE.shiftLeft(Math.max(-scale, 0) + 2);
        BigInteger up = BigInteger.ONE.shiftLeft(Math.max(scale, 0) + 1);
        BigInteger down = narrowBelow ? up.shiftRight(1) : up;
        BigInteger radix = BigInteger.valueOf(base);

        int bits = mantissa.bitLength() + scale;
        exponent = (int) Math.floor((bits - 1) * Math.log(2) / Math.log(base)) - 1;
        BigInteger factor = radix.pow(Math.abs(exponent));
        if (exponent >= 0) {
            unit = unit.multiply(factor);
        } else {
            rest = rest.multiply(factor);
            up = up.multiply(factor);
            down = down.multiply(factor);
        }
        for (; rest.add(up).compareTo(unit) > 0; exponent++) {
            unit = unit.multiply(radix);
        }

        while (true) {
            BigInteger[] parts = rest.multiply(radix).divideAndRemainder(unit);
            rest = parts[1];
            up = up.multiply(radix);
            down = narrowBelow ? down.multiply(radix) : up;
            boolean mayStop = rest.compareTo(down) < 0;
            boolean mayRoundUp = rest.add(up).compareTo(unit) > 0;
            boolean roundsUp = mayRoundUp && (!mayStop || rest.shiftLeft(1).compareTo(unit) >= 0);
            digits.append((char) ('0' + parts[0].intValue() + (roundsUp ? 1 : 0)));
            if (mayStop || mayRoundUp) {
                return;
            }
        }
    }

    public static Object generate(
            long base, Object mantissa, long scale, long precision, long leastScale) {
        return new Decimals(
                (int) base, Integers.big(mantissa), (int) scale, (int) precision, (int) leastScale);
    }

    public static Object digits(Object decimals) {
        return ((Decimals) decimals).digits.toString();
    }

    public static long exponent(Object decimals) {
        return ((Decimals) decimals).exponent;
    }

    public static Object showDouble(double x) {
        double size = Math.abs(x);
        if (size >= 0.1 && size < 1e7) {
            // Only one decimal of up to fifteen digits reads back as x, so Java has found ours.
            String text = Double.toString(x);
            if (text.length() <= 16) {
                return text;
            }
        }
        return show(x, Doubles.mantissa(size), Doubles.exponent(size), 53, -1074);
    }

    public static Object showFloat(float x) {
        float size = Math.abs(x);
        return show(x, Doubles.floatMantissa(size), Doubles.floatExponent(size), 24, -149);
    }

    private static String show(double x, long mantissa, long scale, int precision, int leastScale) {
        if (x == 0 || !Double.isFinite(x)) {
            return Double.toString(x);
        }
        Decimals number =
                new Decimals(10, BigInteger.valueOf(mantissa), (int) scale, precision, leastScale);
        boolean fixed = number.exponent >= 0 && number.exponent <= 7;
        int point = fixed ? number.exponent : 1;
        StringBuilder text = number.digits;
        while (text.length() <= point) {
            text.append('0');
        }
        text.insert(point, point == 0 ? "0." : ".");
        if (!fixed) {
            text.append('e').append(number.exponent - 1);
        }
        return (x < 0 ? text.insert(0, '-') : text).toString();
    }
}
