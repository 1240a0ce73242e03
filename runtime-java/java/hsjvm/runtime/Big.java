package hsjvm.runtime;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * An integer of any size, which never changes. As a Haskell value it does not fit a {@code long}.
 * See Note [62-bit limbs] in {@link Limbs}.
 */
public final class Big {
    static final Big ZERO = of(0);
    static final Big ONE = of(1);

    final boolean negative;
    /** The magnitude. Those from {@link #size} on are zero. */
    final long[] limbs;
    final int size;

    Big(boolean negative, long[] limbs) {
        int size = limbs.length;
        while (size > 0 && limbs[size - 1] == 0) {
            size--;
        }
        this.negative = negative && size > 0;
        this.limbs = size < limbs.length / 2 - 2 ? Arrays.copyOf(limbs, size) : limbs;
        this.size = size;
    }

    /** For literals. */
    public Big(String digits, int radix) {
        this(new BigInteger(digits, radix));
    }

    Big(BigInteger n) {
        this(n.signum() < 0, limbsOf(n.abs().toByteArray()));
    }

    static Big of(long n) {
        long magnitude = Math.abs(n);
        return new Big(n < 0, new long[] {magnitude & Limbs.MASK, magnitude >>> Limbs.BITS});
    }

    private static long[] limbsOf(byte[] bigEndian) {
        long[] limbs = new long[(int) (8L * bigEndian.length / Limbs.BITS) + 2];
        for (int i = 0; i < bigEndian.length; i++) {
            long value = bigEndian[bigEndian.length - 1 - i] & 0xff;
            int index = (int) (8L * i / Limbs.BITS);
            int offset = (int) (8L * i % Limbs.BITS);
            limbs[index] |= value << offset & Limbs.MASK;
            limbs[index + 1] |= value >>> Limbs.BITS - offset;
        }
        return limbs;
    }

    BigInteger toBigInteger() {
        byte[] bigEndian = new byte[(int) (magnitudeBits() / 8) + 1];
        for (int i = 0; i < bigEndian.length; i++) {
            bigEndian[bigEndian.length - 1 - i] = (byte) bitsFrom(8L * i);
        }
        return new BigInteger(negative ? -1 : 1, bigEndian);
    }

    long limb(int index) {
        return index < size ? limbs[index] : 0;
    }

    /** A limb's worth of the magnitude, from this bit up. */
    long bitsFrom(long position) {
        int index = (int) (position / Limbs.BITS);
        int offset = (int) (position % Limbs.BITS);
        return (limb(index) >>> offset | limb(index + 1) << Limbs.BITS - offset) & Limbs.MASK;
    }

    long magnitudeBits() {
        if (size == 0) {
            return 0;
        }
        return (size - 1L) * Limbs.BITS + Long.SIZE - Long.numberOfLeadingZeros(limbs[size - 1]);
    }

    /** The low 64 bits, in two's complement. */
    long lowBits() {
        long magnitude = limb(0) | limb(1) << Limbs.BITS;
        return negative ? -magnitude : magnitude;
    }

    /** As a Haskell value. */
    Object normal() {
        if (size > 2 || limb(1) > 2) {
            return this;
        }
        long value = lowBits();
        return value < 0 == negative ? new Int(value) : this;
    }

    int signum() {
        return negative ? -1 : size == 0 ? 0 : 1;
    }

    Big withSign(boolean isNegative) {
        return isNegative == negative ? this : new Big(isNegative, limbs);
    }

    int compareMagnitude(Big other) {
        if (size != other.size) {
            return size < other.size ? -1 : 1;
        }
        for (int i = size - 1; i >= 0; i--) {
            if (limbs[i] != other.limbs[i]) {
                return limbs[i] < other.limbs[i] ? -1 : 1;
            }
        }
        return 0;
    }

    int compare(Big other) {
        if (negative != other.negative) {
            return negative ? -1 : 1;
        }
        return negative ? other.compareMagnitude(this) : compareMagnitude(other);
    }

    Big add(Big other) {
        return addSigned(other.negative, other);
    }

    Big subtract(Big other) {
        return addSigned(!other.negative, other);
    }

    private Big addSigned(boolean otherNegative, Big other) {
        boolean adding = negative == otherNegative;
        boolean ordered = adding ? size >= other.size : compareMagnitude(other) >= 0;
        Big large = ordered ? this : other;
        Big small = ordered ? other : this;
        long[] result = new long[large.size + 1];
        if (adding) {
            result[large.size] =
                    Limbs.add(result, 0, large.limbs, 0, large.size, small.limbs, 0, small.size);
        } else {
            Limbs.subtract(result, 0, large.limbs, 0, large.size, small.limbs, 0, small.size);
        }
        return new Big(ordered ? negative : otherNegative, result);
    }

    Big multiply(Big other) {
        long[] product = new long[size + other.size];
        Limbs.multiply(product, 0, limbs, 0, size, other.limbs, 0, other.size);
        return new Big(negative != other.negative, product);
    }

    /** The magnitude's limbs from one position up to another. */
    Big slice(int from, int to) {
        return from >= size ? ZERO : new Big(false, Arrays.copyOfRange(limbs, from, to));
    }

    /** This magnitude, followed by the lowest limbs of another. */
    Big followedBy(Big low, int count) {
        long[] joined = new long[count + size];
        System.arraycopy(low.limbs, 0, joined, 0, Math.min(count, low.size));
        System.arraycopy(limbs, 0, joined, count, size);
        return new Big(false, joined);
    }

    Big shiftLeft(long count) {
        if (count / Limbs.BITS > Integer.MAX_VALUE - 16 - size) {
            throw new OutOfMemoryError("an Integer cannot be shifted by " + count + " bits");
        }
        int whole = (int) (count / Limbs.BITS);
        long[] result = new long[whole + size + 1];
        result[whole + size] =
                Limbs.shiftLeft(result, whole, limbs, size, (int) (count % Limbs.BITS));
        return new Big(negative, result);
    }

    /** Rounds down. */
    Big shiftRight(long count) {
        if (negative) {
            return not().shiftRight(count).not();
        } else if (count >= magnitudeBits()) {
            return ZERO;
        }
        int whole = (int) (count / Limbs.BITS);
        long[] result = new long[size - whole];
        Limbs.shiftRight(result, limbs, whole, size - whole, (int) (count % Limbs.BITS));
        return new Big(false, result);
    }

    Big not() {
        return withSign(!negative).subtract(ONE);
    }

    /** Bit by bit in two's complement: {@code '&'}, {@code '|'} or {@code '^'}. */
    Big bitwise(char operator, Big other) {
        Big a = negative ? not() : this;
        Big b = other.negative ? other.not() : other;
        long aFill = negative ? -1 : 0;
        long bFill = other.negative ? -1 : 0;
        long fill = apply(operator, aFill, bFill);
        long[] result = new long[Math.max(a.size, b.size)];
        for (int i = 0; i < result.length; i++) {
            result[i] = apply(operator, a.limb(i) ^ aFill, b.limb(i) ^ bFill) ^ fill;
        }
        return fill == 0 ? new Big(false, result) : new Big(false, result).not();
    }

    private static long apply(char operator, long a, long b) {
        return operator == '&' ? a & b : operator == '|' ? a | b : a ^ b;
    }

    boolean testBit(long index) {
        if (negative) {
            return !not().testBit(index);
        }
        return index < magnitudeBits() && (bitsFrom(index) & 1) != 0;
    }

    /** Of the magnitude. */
    long popCount() {
        long count = 0;
        for (long limb : limbs) {
            count += Long.bitCount(limb);
        }
        return count;
    }
}
