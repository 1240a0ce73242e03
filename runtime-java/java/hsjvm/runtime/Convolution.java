package hsjvm.runtime;

import java.util.Arrays;

/**
 * Multiplies huge numbers in O(n log n) time, by number-theoretic transforms modulo three primes.
 * An instance is the arithmetic of one prime.
 *
 * <p>The primes have 57 bits, so a {@code long} has room for many additions between reductions.
 * Residues are signed and not unique. Constants are held times 2^64, for Montgomery's product.
 */
final class Convolution {
    /** Each prime is one more than a multiple of 2^32, and comes with a non-square. */
    private static final Convolution FIRST = new Convolution(0x1fffff900000001L, 3);
    private static final Convolution SECOND = new Convolution(0x1ffffd100000001L, 7);
    private static final Convolution THIRD = new Convolution(0x1ffffc300000001L, 3);

    private final long prime;
    /** Modulo 2^64. */
    private final long primeInverse;
    private final long one;
    /** 2^128, by which a residue becomes a constant. */
    private final long oneSquared;
    private final long nonSquare;

    private Convolution(long prime, long nonSquare) {
        this.prime = prime;
        primeInverse = Limbs.inverse(prime);
        one = Long.remainderUnsigned(-prime, prime);
        long doubled = one;
        for (int i = 0; i < Long.SIZE; i++) {
            doubled = 2 * doubled % prime;
        }
        oneSquared = doubled;
        this.nonSquare = times(nonSquare, oneSquared);
    }

    /** a b / 2^64, between -prime and prime if either factor is. */
    private long times(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * (b * primeInverse), prime);
    }

    /** The same, from zero up. */
    private long timesExactly(long a, long b) {
        long product = times(a, b);
        return product + (prime & product >> 63);
    }

    private long power(long base, long exponent) {
        long result = one;
        for (; exponent > 0; exponent >>= 1, base = times(base, base)) {
            result = (exponent & 1) == 0 ? result : times(result, base);
        }
        return result;
    }

    private long reciprocalOf(long n) {
        return power(times(n, oneSquared), prime - 2);
    }

    /** The powers of a root of unity in bit-reversed order, which is that of a level's blocks. */
    private long[] roots(long generator, int size) {
        long[] roots = new long[size / 2];
        roots[0] = one;
        for (int known = 1; known < roots.length; known *= 2) {
            long step = power(generator, (prime - 1) / (4L * known));
            for (int i = 0; i < known; i++) {
                roots[known + i] = times(roots[i], step);
            }
        }
        return roots;
    }

    private void forward(long[] values, int at, int half, long[] roots, int block) {
        if (half == 2) {
            forwardFour(values, at, roots, block);
            return;
        }
        long root = roots[block];
        for (int i = at; i < at + half; i++) {
            long x = values[i];
            long y = times(values[i + half], root);
            values[i] = x + y;
            values[i + half] = x - y;
        }
        forward(values, at, half / 2, roots, 2 * block);
        forward(values, at + half, half / 2, roots, 2 * block + 1);
    }

    /** The last two levels, where loops and calls would cost more than the arithmetic. */
    private void forwardFour(long[] values, int at, long[] roots, int block) {
        long third = times(values[at + 2], roots[block]);
        long fourth = times(values[at + 3], roots[block]);
        long left = times(values[at + 1] + fourth, roots[2 * block]);
        long right = times(values[at + 1] - fourth, roots[2 * block + 1]);
        long first = values[at];
        values[at] = first + third + left;
        values[at + 1] = first + third - left;
        values[at + 2] = first - third + right;
        values[at + 3] = first - third - right;
    }

    private void backwardFour(long[] values, int at, long[] roots, int block) {
        long first = values[at] + values[at + 1];
        long second = times(values[at] - values[at + 1], roots[2 * block]);
        long third = values[at + 2] + values[at + 3];
        long fourth = times(values[at + 2] - values[at + 3], roots[2 * block + 1]);
        values[at] = first + third;
        values[at + 1] = second + fourth;
        values[at + 2] = times(first - third, roots[block]);
        values[at + 3] = times(second - fourth, roots[block]);
    }

    private void backward(long[] values, int at, int half, long[] roots, int block) {
        if (half == 2) {
            backwardFour(values, at, roots, block);
            return;
        }
        backward(values, at, half / 2, roots, 2 * block);
        backward(values, at + half, half / 2, roots, 2 * block + 1);
        long root = roots[block];
        // The sums double at each level, so every fourth level reduces them.
        boolean reduces = Integer.numberOfTrailingZeros(half) % 4 == 3;
        for (int i = at; i < at + half; i++) {
            long x = values[i];
            long y = values[i + half];
            values[i] = reduces ? times(x + y, one) : x + y;
            values[i + half] = times(x - y, root);
        }
    }

    /** The residues of the product's coefficients. The factors may be one array. */
    private long[] convolve(long[] a, long[] b, int size) {
        long[] roots = roots(nonSquare, size);
        long[] left = Arrays.copyOf(a, size);
        long[] right = a == b ? left : Arrays.copyOf(b, size);
        forward(left, 0, size / 2, roots, 0);
        if (right != left) {
            forward(right, 0, size / 2, roots, 0);
        }
        long scale = times(reciprocalOf(size), oneSquared);
        for (int i = 0; i < size; i++) {
            left[i] = times(right[i], times(left[i], scale));
        }
        backward(left, 0, size / 2, roots(power(nonSquare, prime - 2), size), 0);
        return left;
    }

    /** Writes the product of two whole arrays of limbs. */
    static void multiply(long[] to, int at, long[] a, long[] b) {
        int total = a.length + b.length;
        int size = Integer.highestOneBit(total - 1) * 2;
        long[] first = FIRST.convolve(a, b, size);
        long[] second = SECOND.convolve(a, b, size);
        long[] third = THIRD.convolve(a, b, size);
        long p = FIRST.prime;
        long q = SECOND.prime;
        long overPInSecond = SECOND.reciprocalOf(p);
        long overPInThird = THIRD.reciprocalOf(p);
        long overQInThird = THIRD.reciprocalOf(q);
        long carry = 0;
        long highCarry = 0;
        for (int i = 0; i < total; i++) {
            // Garner's form of the Chinese remainder theorem: the coefficient is x + p (y + q z).
            long x = FIRST.timesExactly(first[i], FIRST.one);
            long y = SECOND.timesExactly(second[i] - x, overPInSecond);
            long z = THIRD.timesExactly(THIRD.times(third[i] - x, overPInThird) - y, overQInThird);
            long inner = y + (q * z & Limbs.MASK);
            long innerHigh = Limbs.highProduct(q, z) + (inner >>> Limbs.BITS);
            inner &= Limbs.MASK;
            long low = x + (p * inner & Limbs.MASK) + carry;
            long middle = Limbs.highProduct(p, inner) + (p * innerHigh & Limbs.MASK) + highCarry;
            middle += low >>> Limbs.BITS;
            to[at + i] = low & Limbs.MASK;
            carry = middle & Limbs.MASK;
            highCarry = Limbs.highProduct(p, innerHigh) + (middle >>> Limbs.BITS);
        }
    }
}
