package hsjvm.runtime;

/** Division of a run of limbs by a number of at most half a limb. */
final class SmallDivisor {
    private static final int HALF = Limbs.BITS / 2;
    static final long LIMIT = 1L << HALF;

    /** Below this many limbs, preparing the multipliers costs more than it saves. */
    private static final int SHORTEST_MULTIPLIED = 8;

    /** In units of 2^-64: more than all that truncation loses, and less than 1 / d. */
    private static final long BIAS = 1L << 32;

    private SmallDivisor() {}

    /** Fills {@code quotient} from as many limbs, and returns the remainder. */
    static long divide(long[] quotient, long[] limbs, long d) {
        int size = quotient.length;
        if (size < SHORTEST_MULTIPLIED) {
            return byHalves(quotient, limbs, 0, d);
        }
        int twos = Long.numberOfTrailingZeros(d);
        if (twos == 0) {
            return byOdd(quotient, limbs, d);
        }
        Limbs.shiftRight(quotient, limbs, 0, size, twos);
        long rest = d >>> twos == 1 ? 0 : byOdd(quotient, quotient, d >>> twos);
        return rest << twos | limbs[0] & (1L << twos) - 1;
    }

    /** Divides the limbs from {@code lowest} up with the processor's own division. */
    private static long byHalves(long[] quotient, long[] limbs, int lowest, long d) {
        long rest = 0;
        for (int i = quotient.length - 1; i >= lowest; i--) {
            long upper = rest << HALF | limbs[i] >>> HALF;
            long lower = upper % d << HALF | limbs[i] & LIMIT - 1;
            quotient[i] = upper / d << HALF | lower / d;
            rest = lower % d;
        }
        return rest;
    }

    /**
     * Takes two limbs at a step. With the base B, the next remainder is d times the fractional part
     * of (rest B² + upper B + lower) / d, in fixed point. The quotient's limbs then follow by exact
     * division, with a modular inverse, for which the next step does not wait.
     */
    private static long byOdd(long[] quotient, long[] limbs, long d) {
        long base = (1L << Limbs.BITS) % d;
        long lowerFirst = fraction(1, d);
        long lowerSecond = fraction(-lowerFirst * d, d) >>> 1;
        long upperFirst = fraction(base, d);
        long upperSecond = fraction(-upperFirst * d, d) >>> 1;
        long restFirst = fraction(base * base % d, d);
        long inverse = Limbs.inverse(d);
        int paired = quotient.length & ~1;
        long rest = byHalves(quotient, limbs, paired, d);
        for (int i = paired - 2; i >= 0; i -= 2) {
            long upper = limbs[i + 1];
            long lower = limbs[i];
            long ofLimbs = upper * upperFirst + Math.multiplyHigh(upper << 1, upperSecond)
                    + lower * lowerFirst + Math.multiplyHigh(lower << 1, lowerSecond) + BIAS;
            rest = Math.multiplyHigh(rest * restFirst + ofLimbs >>> 1, d << 1);
            long multiple = lower - rest;
            long digit = multiple * inverse & Limbs.MASK;
            long borrow = Math.multiplyHigh(digit, d << 2) - (multiple >> 63);
            quotient[i] = digit;
            quotient[i + 1] = (upper - borrow) * inverse & Limbs.MASK;
        }
        return rest;
    }

    /** The first 64 bits of n / d after the point, where n is less than d. */
    private static long fraction(long n, long d) {
        return (n << 32) / d << 32 | ((n << 32) % d << 32) / d;
    }
}
