package hsjvm.runtime;

import java.util.Arrays;

/**
 * Arithmetic on natural numbers as runs of limbs, least significant first.
 *
 * <p>Note [62-bit limbs]: Java has no carry flag and, before 18, no unsigned wide product. With two
 * bits to spare, three limbs add up without overflow, and the signed high product of two doubled
 * limbs is exactly the upper limb of their product. That makes each inner loop a few instructions,
 * and division several times quicker than {@code BigInteger}'s, which takes 32 bits at a step.
 */
final class Limbs {
    static final int BITS = 62;
    static final long MASK = (1L << BITS) - 1;

    private static final int KARATSUBA_THRESHOLD = 32;
    private static final int CONVOLUTION_THRESHOLD = 600;

    private Limbs() {}

    static long highProduct(long a, long b) {
        return Math.multiplyHigh(a << 1, b << 1);
    }

    /** Of an odd number, modulo 2^64. Each of Newton's steps doubles the bits that are right. */
    static long inverse(long odd) {
        long inverse = 3 * odd ^ 2;
        for (int step = 0; step < 4; step++) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** The first run is at least as long as the second. Returns the carry. */
    static long add(long[] to, int at, long[] a, int aAt, int aSize, long[] b, int bAt, int bSize) {
        long carry = 0;
        for (int i = 0; i < bSize; i++) {
            long sum = a[aAt + i] + b[bAt + i] + carry;
            to[at + i] = sum & MASK;
            carry = sum >>> BITS;
        }
        return carryThrough(to, at + bSize, a, aAt + bSize, aSize - bSize, carry);
    }

    /** The first run is at least as long as the second. Returns the borrow, as 0 or -1. */
    static long subtract(
            long[] to, int at, long[] a, int aAt, int aSize, long[] b, int bAt, int bSize) {
        long carry = 0;
        for (int i = 0; i < bSize; i++) {
            long difference = a[aAt + i] - b[bAt + i] + carry;
            to[at + i] = difference & MASK;
            carry = difference >> BITS;
        }
        return carryThrough(to, at + bSize, a, aAt + bSize, aSize - bSize, carry);
    }

    private static long carryThrough(long[] to, int at, long[] a, int aAt, int size, long carry) {
        int i = 0;
        for (; i < size && carry != 0; i++) {
            long sum = a[aAt + i] + carry;
            to[at + i] = sum & MASK;
            carry = sum >> BITS;
        }
        if (i < size && (to != a || at != aAt)) {
            System.arraycopy(a, aAt + i, to, at + i, size - i);
        }
        return carry;
    }

    /** Adds a multiple of a run to the target, and returns the limb that is carried out. */
    static long addProduct(long[] to, int at, long[] a, int aAt, int size, long factor) {
        long carry = 0;
        for (int i = 0; i < size; i++) {
            long limb = a[aAt + i];
            long sum = (limb * factor & MASK) + to[at + i] + carry;
            to[at + i] = sum & MASK;
            carry = highProduct(limb, factor) + (sum >>> BITS);
        }
        return carry;
    }

    /** Subtracts a multiple of a run from the target, and returns the limb that is borrowed. */
    static long subtractProduct(long[] to, int at, long[] a, int size, long factor) {
        long borrow = 0;
        for (int i = 0; i < size; i++) {
            long limb = a[i];
            long difference = to[at + i] - (limb * factor & MASK) - borrow;
            to[at + i] = difference & MASK;
            borrow = highProduct(limb, factor) - (difference >> BITS);
        }
        return borrow;
    }

    /** Shifts by less than a limb, and returns the bits that leave the top. */
    static long shiftLeft(long[] to, int at, long[] a, int size, int count) {
        long carry = 0;
        for (int i = 0; i < size; i++) {
            long limb = a[i];
            to[at + i] = limb << count & MASK | carry;
            carry = limb >>> BITS - count;
        }
        return carry;
    }

    /** Shifts by less than a limb. */
    static void shiftRight(long[] to, long[] a, int aAt, int size, int count) {
        long carry = 0;
        for (int i = size - 1; i >= 0; i--) {
            long limb = a[aAt + i];
            to[i] = limb >>> count | carry;
            carry = limb << BITS - count & MASK;
        }
    }

    /** Writes the {@code aSize + bSize} limbs of the product over zeros. */
    static void multiply(
            long[] to, int at, long[] a, int aAt, int aSize, long[] b, int bAt, int bSize) {
        if (aSize < bSize) {
            multiply(to, at, b, bAt, bSize, a, aAt, aSize);
        } else if (bSize < KARATSUBA_THRESHOLD) {
            for (int i = 0; i < bSize; i++) {
                to[at + aSize + i] = addProduct(to, at + i, a, aAt, aSize, b[bAt + i]);
            }
        } else if (bSize >= CONVOLUTION_THRESHOLD && aSize < 4L * bSize) {
            long[] left = Arrays.copyOfRange(a, aAt, aAt + aSize);
            boolean square = a == b && aAt == bAt && aSize == bSize;
            long[] right = square ? left : Arrays.copyOfRange(b, bAt, bAt + bSize);
            Convolution.multiply(to, at, left, right);
        } else if (bSize > (aSize + 1) / 2) {
            karatsuba(to, at, a, aAt, aSize, b, bAt, bSize);
        } else {
            int half = aSize / 2;
            long[] high = new long[aSize - half + bSize];
            multiply(to, at, a, aAt, half, b, bAt, bSize);
            multiply(high, 0, a, aAt + half, aSize - half, b, bAt, bSize);
            add(to, at + half, high, 0, high.length, to, at + half, bSize);
        }
    }

    /** Three products of half the size: the middle term is (a0 + a1)(b0 + b1) - a0 b0 - a1 b1. */
    private static void karatsuba(
            long[] to, int at, long[] a, int aAt, int aSize, long[] b, int bAt, int bSize) {
        int half = (aSize + 1) / 2;
        int total = aSize + bSize;
        multiply(to, at, a, aAt, half, b, bAt, half);
        multiply(to, at + 2 * half, a, aAt + half, aSize - half, b, bAt + half, bSize - half);

        int sumSize = half + 1;
        long[] sums = new long[2 * sumSize];
        sums[half] = add(sums, 0, a, aAt, half, a, aAt + half, aSize - half);
        sums[sumSize + half] = add(sums, sumSize, b, bAt, half, b, bAt + half, bSize - half);
        long[] middle = new long[2 * sumSize];
        multiply(middle, 0, sums, 0, half + (int) sums[half],
                sums, sumSize, half + (int) sums[sumSize + half]);
        subtract(middle, 0, middle, 0, middle.length, to, at, 2 * half);
        subtract(middle, 0, middle, 0, middle.length, to, at + 2 * half, total - 2 * half);
        int middleSize = Math.min(middle.length, total - half);
        add(to, at + half, to, at + half, total - half, middle, 0, middleSize);
    }
}
