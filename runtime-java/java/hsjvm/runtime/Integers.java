package hsjvm.runtime;

import java.math.BigInteger;

/**
 * Arithmetic on {@code Integer}, which is an {@link Int} whenever it fits one and otherwise a
 * {@link BigInteger}. Each operation keeps its large case in a method of its own, so that HotSpot
 * inlines the small one. No divisor is zero.
 */
public final class Integers {
    private Integers() {}

    static BigInteger big(Object n) {
        return n instanceof Int small ? BigInteger.valueOf(small.value) : (BigInteger) n;
    }

    static Object normal(BigInteger n) {
        return n.bitLength() < Long.SIZE ? new Int(n.longValue()) : n;
    }

    public static Object ofUnsigned(long bits) {
        return bits >= 0 ? new Int(bits) : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(63);
    }

    public static long lowBits(Object n) {
        return n instanceof Int small ? small.value : ((BigInteger) n).longValue();
    }

    public static Object toDecimal(Object n) {
        return big(n).toString();
    }

    public static boolean equal(Object a, Object b) {
        return a instanceof Int x ? b instanceof Int y && x.value == y.value : a.equals(b);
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
            return -((BigInteger) b).signum();
        }
        return b instanceof BigInteger y ? ((BigInteger) a).compareTo(y) : big(a).signum();
    }

    public static Object negate(Object n) {
        if (n instanceof Int x && x.value != Long.MIN_VALUE) {
            return new Int(-x.value);
        }
        return normal(big(n).negate());
    }

    public static Object add(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            long sum = x.value + y.value;
            if (((x.value ^ sum) & (y.value ^ sum)) >= 0) {
                return new Int(sum);
            }
        }
        return addBig(a, b);
    }

    private static Object addBig(Object a, Object b) {
        return normal(big(a).add(big(b)));
    }

    public static Object subtract(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            long difference = x.value - y.value;
            if (((x.value ^ y.value) & (x.value ^ difference)) >= 0) {
                return new Int(difference);
            }
        }
        return subtractBig(a, b);
    }

    private static Object subtractBig(Object a, Object b) {
        return normal(big(a).subtract(big(b)));
    }

    public static Object multiply(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            long product = x.value * y.value;
            if (Math.multiplyHigh(x.value, y.value) == product >> 63) {
                return new Int(product);
            }
        }
        return multiplyBig(a, b);
    }

    private static Object multiplyBig(Object a, Object b) {
        return normal(big(a).multiply(big(b)));
    }

    public static Object quot(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y && y.value != -1) {
            return new Int(x.value / y.value);
        }
        return normal(big(a).divide(big(b)));
    }

    public static Object rem(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value % y.value);
        }
        return normal(big(a).remainder(big(b)));
    }

    public static Object div(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y && y.value != -1) {
            return new Int(Math.floorDiv(x.value, y.value));
        }
        return divBig(big(a), big(b));
    }

    private static Object divBig(BigInteger a, BigInteger b) {
        if (a.signum() * b.signum() >= 0) {
            return normal(a.divide(b));
        }
        BigInteger[] parts = a.divideAndRemainder(b);
        return normal(parts[1].signum() == 0 ? parts[0] : parts[0].subtract(BigInteger.ONE));
    }

    public static Object mod(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(Math.floorMod(x.value, y.value));
        }
        return modBig(big(a), big(b));
    }

    private static Object modBig(BigInteger a, BigInteger b) {
        BigInteger rest = a.remainder(b);
        return normal(rest.signum() * b.signum() < 0 ? rest.add(b) : rest);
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
        return normal(big(a).gcd(big(b)));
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
        return normal(big(n).shiftLeft(Math.toIntExact(Math.max(count, -Integer.MAX_VALUE))));
    }

    public static Object and(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value & y.value);
        }
        return normal(big(a).and(big(b)));
    }

    public static Object or(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value | y.value);
        }
        return normal(big(a).or(big(b)));
    }

    public static Object xor(Object a, Object b) {
        if (a instanceof Int x && b instanceof Int y) {
            return new Int(x.value ^ y.value);
        }
        return normal(big(a).xor(big(b)));
    }

    public static boolean testBit(Object n, long index) {
        if (index < 0) {
            return false;
        } else if (n instanceof Int x) {
            return (x.value >> Math.min(index, 63) & 1) != 0;
        }
        return big(n).testBit((int) Math.min(index, Integer.MAX_VALUE));
    }

    /** That of the magnitude, with the number's sign. */
    public static long popCount(Object n) {
        if (n instanceof Int x) {
            return Long.signum(x.value) * Long.bitCount(Math.abs(x.value));
        }
        return (long) big(n).signum() * big(n).abs().bitCount();
    }

    public static long reverseBytes(long bits) {
        return Long.reverseBytes(bits);
    }

    public static long reverseBits(long bits) {
        return Long.reverse(bits);
    }

    public static long bitLength(Object n) {
        return big(n).bitLength();
    }
}
