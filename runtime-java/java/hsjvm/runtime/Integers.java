package hsjvm.runtime;

import java.math.BigInteger;

/**
 * Arithmetic on {@code Integer}, which is an {@link Int} whenever it fits one and otherwise a
 * {@link Big}. HotSpot inlines the small cases, and {@link LargeIntegers} has the others. No
 * divisor is zero.
 */
public final class Integers {
    private Integers() {}

    static BigInteger big(Object n) {
        return n instanceof Int small ? BigInteger.valueOf(small.value) : ((Big) n).toBigInteger();
    }

    static Object normal(BigInteger n) {
        return n.bitLength() < Long.SIZE ? new Int(n.longValue()) : new Big(n);
    }

    public static Object ofUnsigned(long bits) {
        if (bits >= 0) {
            return new Int(bits);
        }
        return new Big(false, new long[] {bits & Limbs.MASK, bits >>> Limbs.BITS});
    }

    public static long lowBits(Object n) {
        return n instanceof Int small ? small.value : ((Big) n).lowBits();
    }

    public static Object toDecimal(Object n) {
        return n instanceof Int small ? Long.toString(small.value) : Division.decimal((Big) n);
    }

    public static boolean equal(Object a, Object b) {
        if (a instanceof Int x) {
            return b instanceof Int y && x.value == y.value;
        }
        return compareBig(a, b) == 0;
    }

    public static boolean less(Object a, Object b) {
        return a instanceof Int x && b instanceof Int y ? x.value < y.value : compareBig(a, b) < 0;
    }

    /** -1, 0 or 1. */
    public static long compare(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return Long.compare(x.value, y.value);
        }
        return compareBig(a, b);
    }

    private static int compareBig(Object a, Object b) {
        if (a instanceof Int) {
            return -((Big) b).signum();
        }
        return b instanceof Big y ? ((Big) a).compare(y) : ((Big) a).signum();
    }

    public static Object negate(Object n) {
        if (n instanceof Int x && x.value != Long.MIN_VALUE) {
            return new Int(-x.value);
        }
        Big large = LargeIntegers.wide(n);
        return large.withSign(!large.negative).normal();
    }

    public static Object add(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            long sum = x.value + y.value;
            if (((x.value ^ sum) & (y.value ^ sum)) >= 0) {
                return new Int(sum);
            }
        }
        return LargeIntegers.apply('+', a, b);
    }

    public static Object subtract(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            long difference = x.value - y.value;
            if (((x.value ^ y.value) & (x.value ^ difference)) >= 0) {
                return new Int(difference);
            }
        }
        return LargeIntegers.apply('-', a, b);
    }

    public static Object multiply(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            long product = x.value * y.value;
            if (Math.multiplyHigh(x.value, y.value) == product >> 63) {
                return new Int(product);
            }
        }
        return LargeIntegers.apply('*', a, b);
    }

    public static Object quot(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y && y.value != -1) {
            return new Int(x.value / y.value);
        }
        return LargeIntegers.apply('/', a, b);
    }

    public static Object rem(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value % y.value);
        }
        return LargeIntegers.apply('%', a, b);
    }

    public static Object div(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y && y.value != -1) {
            return new Int(Math.floorDiv(x.value, y.value));
        }
        return LargeIntegers.apply('d', a, b);
    }

    public static Object mod(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(Math.floorMod(x.value, y.value));
        }
        return LargeIntegers.apply('m', a, b);
    }

    public static long quotUnsigned(long n, long d) {
        if (d < 0) {
            return Long.compareUnsigned(n, d) < 0 ? 0 : 1;
        }
        long estimate = (n >>> 1) / d << 1;
        return Long.compareUnsigned(n - estimate * d, d) < 0 ? estimate : estimate + 1;
    }

    public static Object gcd(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return ofUnsigned(gcdOfLongs(x.value, y.value));
        }
        return LargeIntegers.apply('g', a, b);
    }

    /** The binary algorithm, after one division that brings the two to a like size. */
    public static long gcdOfLongs(long a, long b) {
        long rest = b == 0 ? 0 : a % b;
        if (rest == 0) {
            return Math.abs(b == 0 ? a : b);
        }
        int twos = Long.numberOfTrailingZeros(rest | b);
        long x = Math.abs(rest >> Long.numberOfTrailingZeros(rest));
        long y = Math.abs(b >> Long.numberOfTrailingZeros(b));
        while (x != y) {
            long difference = Math.abs(x - y);
            y = Math.min(x, y);
            x = difference >> Long.numberOfTrailingZeros(difference);
        }
        return x << twos;
    }

    /** To the left, or to the right if the count is negative. */
    public static Object shift(Object n, long count) {
        if (n instanceof Int x) {
            if (count <= 0 || x.value == 0) {
                return new Int(x.value >> -Math.max(count, -63));
            } else if (count < 63 && x.value << count >> count == x.value) {
                return new Int(x.value << count);
            }
        }
        long right = -Math.max(count, -Long.MAX_VALUE);
        Big large = LargeIntegers.wide(n);
        return (count >= 0 ? large.shiftLeft(count) : large.shiftRight(right)).normal();
    }

    public static Object and(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value & y.value);
        }
        return LargeIntegers.apply('&', a, b);
    }

    public static Object or(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value | y.value);
        }
        return LargeIntegers.apply('|', a, b);
    }

    public static Object xor(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value ^ y.value);
        }
        return LargeIntegers.apply('^', a, b);
    }

    public static boolean testBit(Object n, long index) {
        if (index < 0) {
            return false;
        } else if (n instanceof Int x) {
            return (x.value >> Math.min(index, 63) & 1) != 0;
        }
        return ((Big) n).testBit(index);
    }

    /** That of the magnitude, with the number's sign. */
    public static long popCount(Object n) {
        if (n instanceof Int x) {
            return Long.signum(x.value) * Long.bitCount(Math.abs(x.value));
        }
        return ((Big) n).signum() * ((Big) n).popCount();
    }

    public static long reverseBytes(long bits) {
        return Long.reverseBytes(bits);
    }

    public static long reverseBits(long bits) {
        return Long.reverse(bits);
    }

    public static long bitLength(Object n) {
        if (n instanceof Int x) {
            return Long.SIZE - Long.numberOfLeadingZeros(x.value ^ x.value >> 63);
        }
        Big large = (Big) n;
        return (large.negative ? large.not() : large).magnitudeBits();
    }
}
