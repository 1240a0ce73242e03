package hsjvm.runtime;

import java.math.BigInteger;

/** Taking floating-point numbers apart, and putting them together. */
public final class Doubles {
    private Doubles() {}

    /** The first half of {@code decodeFloat}: zero, or exactly 53 bits long. */
    public static long mantissa(double x) {
        long bits = Double.doubleToRawLongBits(x);
        long fraction = bits & (1L << 52) - 1;
        boolean subnormal = (bits >>> 52 & 0x7ff) == 0;
        long magnitude = subnormal ? fraction << padding(fraction) : fraction | 1L << 52;
        return bits < 0 ? -magnitude : magnitude;
    }

    public static long exponent(double x) {
        long bits = Double.doubleToRawLongBits(x) & Long.MAX_VALUE;
        if (bits == 0) {
            return 0;
        }
        return bits >>> 52 == 0 ? -1074 - padding(bits) : (bits >>> 52) - 1075;
    }

    private static int padding(long fraction) {
        return Long.numberOfLeadingZeros(fraction) - 11;
    }

    public static long floatMantissa(float x) {
        return mantissa(x) >> 29;
    }

    public static long floatExponent(float x) {
        if (x == 0) {
            return 0;
        }
        return Float.isFinite(x) ? exponent(x) + 29 : 105;
    }

    /** {@code encodeFloat}. Like GHC's, it truncates a mantissa that does not fit a long. */
    public static double encode(Object mantissa, long exponent) {
        int scale = (int) Math.max(-1 << 30, Math.min(1 << 30, exponent));
        if (mantissa instanceof Int small) {
            return Math.scalb((double) small.value, scale);
        }
        BigInteger large = Integers.big(mantissa);
        BigInteger magnitude = large.abs();
        int excess = magnitude.bitLength() - 53;
        double leading = magnitude.shiftRight(excess).longValue();
        return large.signum() * Math.scalb(leading, (int) Math.min(1 << 30, (long) scale + excess));
    }

    /**
     * The number nearest to a quotient, with ties to even, among those of {@code precision} bits
     * whose last bit is worth at least two to the {@code leastExponent}.
     */
    public static double nearest(long precision, long leastExponent, Object n, Object d) {
        long exact = 1L << precision;
        if (n instanceof Int x
                && d instanceof Int y
                && -exact < x.value
                && x.value < exact
                && y.value < exact) {
            return precision == 53 ? (double) x.value / y.value : (float) x.value / y.value;
        }
        BigInteger numerator = Integers.big(n);
        BigInteger denominator = Integers.big(d);
        if (numerator.signum() == 0 || denominator.signum() == 0) {
            return (double) numerator.signum() / denominator.signum();
        }
        // Divide to two or three bits more than are kept, and note whether anything is left over.
        BigInteger magnitude = numerator.abs();
        long size = (long) magnitude.bitLength() - denominator.bitLength();
        int scale = (int) Math.max(size - precision, leastExponent) - 2;
        BigInteger[] parts =
                scale >= 0
                        ? magnitude.divideAndRemainder(denominator.shiftLeft(scale))
                        : magnitude.shiftLeft(-scale).divideAndRemainder(denominator);
        long bits = parts[0].longValue() | parts[1].signum();
        int extra = bits >> 2 < exact ? 2 : 3;
        long rounded = bits + (1L << extra - 1) - 1 + (bits >> extra & 1) >> extra;
        return numerator.signum() * Math.scalb((double) rounded, scale + extra);
    }

    public static double ofUnsigned(long bits) {
        return bits >= 0 ? bits : 2.0 * (bits >>> 1 | bits & 1);
    }

    public static double round(double x) {
        return Math.rint(x);
    }

    public static double ceiling(double x) {
        return Math.ceil(x);
    }

    public static double floor(double x) {
        return Math.floor(x);
    }

    public static long toBits(double x) {
        return Double.doubleToRawLongBits(x);
    }

    public static double fromBits(long bits) {
        return Double.longBitsToDouble(bits);
    }

    public static long floatToBits(float x) {
        return Integer.toUnsignedLong(Float.floatToRawIntBits(x));
    }

    public static float floatFromBits(long bits) {
        return Float.intBitsToFloat((int) bits);
    }
}
