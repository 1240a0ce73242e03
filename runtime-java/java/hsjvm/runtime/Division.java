package hsjvm.runtime;

import java.util.ArrayList;
import java.util.List;

/** The quotient and remainder of two magnitudes, and the algorithms that rest on division. */
final class Division {
    private static final int RECURSION_THRESHOLD = 48;
    private static final int LIMB_DIGITS = 18;
    private static final long LIMB_POWER_OF_TEN = 1_000_000_000_000_000_000L;

    final Big quotient;
    final Big remainder;

    private Division(Big quotient, Big remainder) {
        this.quotient = quotient;
        this.remainder = remainder;
    }

    /** Ignores the signs. The divisor is not zero. */
    static Division of(Big a, Big b) {
        int steps = a.size - b.size;
        if (steps < 0) {
            return new Division(Big.ZERO, a.withSign(false));
        } else if (b.size == 1 && b.limbs[0] == 1) {
            return new Division(a.withSign(false), Big.ZERO);
        } else if (b.size == 1) {
            return b.limbs[0] < SmallDivisor.LIMIT ? bySmall(a, b.limbs[0]) : byLimb(a, b.limbs[0]);
        } else if (Math.min(steps, b.size) < RECURSION_THRESHOLD) {
            return schoolbook(a, b);
        } else if (steps + 2 < b.size) {
            return truncated(a, b, b.size - steps - 2);
        }
        int half = steps / 2;
        Division high = of(a.slice(half, a.size), b);
        Division low = of(high.remainder.followedBy(a, half), b);
        return new Division(high.quotient.followedBy(low.quotient, half), low.remainder);
    }

    /** A short quotient hardly depends on the low limbs: without them it is at most one too big. */
    private static Division truncated(Big a, Big b, int dropped) {
        Division top = of(a.slice(dropped, a.size), b.slice(dropped, b.size));
        Big excess = top.quotient.multiply(b.slice(0, dropped));
        Big remainder = top.remainder.followedBy(a, dropped).subtract(excess);
        return remainder.negative
                ? new Division(top.quotient.subtract(Big.ONE), remainder.add(b.withSign(false)))
                : new Division(top.quotient, remainder);
    }

    /** The shift that sets a limb's top bit. */
    private static int normalising(long limb) {
        return Long.numberOfLeadingZeros(limb) - (Long.SIZE - Limbs.BITS);
    }

    /** (B² - 1) / d - B, for the base B and a normalised d, in two steps of half a limb. */
    private static long reciprocal(long d) {
        int half = Limbs.BITS / 2;
        long rest = Limbs.MASK - d;
        long result = 0;
        for (int step = 0; step < 2; step++) {
            long digit = Math.min(rest / (d >>> half), (1L << half) - 1);
            // The products overflow, but the difference lies between -2d and d.
            rest = ((rest + 1 << half) - 1) - digit * d;
            for (; rest < 0; rest += d) {
                digit--;
            }
            result = result << half | digit;
        }
        return result;
    }

    /** Möller and Granlund's division of two limbs by a normalised one that exceeds the first. */
    private static long quotientLimb(long high, long low, long d, long reciprocal) {
        long fraction = (high * reciprocal & Limbs.MASK) + low;
        long guess = Limbs.highProduct(high, reciprocal) + high + 1 + (fraction >>> Limbs.BITS);
        long rest = low - guess * d & Limbs.MASK;
        long tooBig = (fraction & Limbs.MASK) - rest >> 63;
        return guess + tooBig + ((rest + (d & tooBig) & Limbs.MASK) >= d ? 1 : 0) & Limbs.MASK;
    }

    private static Division bySmall(Big a, long d) {
        long[] quotient = new long[a.size];
        long remainder = SmallDivisor.divide(quotient, a.limbs, d);
        return new Division(new Big(false, quotient), Big.of(remainder));
    }

    private static Division byLimb(Big a, long divisor) {
        int shift = normalising(divisor);
        long d = divisor << shift;
        long reciprocal = reciprocal(d);
        long[] limbs = new long[a.size];
        long rest = Limbs.shiftLeft(limbs, 0, a.limbs, a.size, shift);
        for (int i = limbs.length - 1; i >= 0; i--) {
            long digit = quotientLimb(rest, limbs[i], d, reciprocal);
            rest = limbs[i] - digit * d & Limbs.MASK;
            limbs[i] = digit;
        }
        return new Division(new Big(false, limbs), Big.of(rest >>> shift));
    }

    /** Knuth's algorithm D. Each guess from the top limbs is at most two too big. */
    private static Division schoolbook(Big a, Big b) {
        int size = b.size;
        int shift = normalising(b.limbs[size - 1]);
        long[] divisor = new long[size];
        long[] rest = new long[a.size + 1];
        Limbs.shiftLeft(divisor, 0, b.limbs, size, shift);
        rest[a.size] = Limbs.shiftLeft(rest, 0, a.limbs, a.size, shift);
        long d = divisor[size - 1];
        long reciprocal = reciprocal(d);
        long[] quotient = new long[a.size - size + 1];
        for (int i = quotient.length - 1; i >= 0; i--) {
            long top = rest[i + size];
            long next = rest[i + size - 1];
            long guess = top == d ? Limbs.MASK : quotientLimb(top, next, d, reciprocal);
            top -= Limbs.subtractProduct(rest, i, divisor, size, guess);
            for (; top < 0; guess--) {
                top += Limbs.add(rest, i, rest, i, size, divisor, 0, size);
            }
            quotient[i] = guess;
        }
        Limbs.shiftRight(divisor, rest, 0, size, shift);
        return new Division(new Big(false, quotient), new Big(false, divisor));
    }

    /** Lehmer's algorithm: runs Euclid's on the leading bits, and applies many steps at once. */
    static Big gcd(Big first, Big second) {
        boolean ordered = first.compareMagnitude(second) >= 0;
        Big a = (ordered ? first : second).withSign(false);
        Big b = (ordered ? second : first).withSign(false);
        while (b.size > 1) {
            long position = a.magnitudeBits() - (Limbs.BITS - 1);
            long x = a.bitsFrom(position);
            long y = b.bitsFrom(position);
            // The next pair will be (p a + q b, r a + s b).
            long p = 1;
            long q = 0;
            long r = 0;
            long s = 1;
            while (y + r > 0 && y + s > 0) {
                long times = (x + p) / (y + r);
                if (times != (x + q) / (y + s)) {
                    break;
                }
                long nextR = p - times * r;
                long nextS = q - times * s;
                long nextY = x - times * y;
                p = r;
                q = s;
                x = y;
                r = nextR;
                s = nextS;
                y = nextY;
            }
            Big nextB = q == 0 ? of(a, b).remainder : combination(r, a, s, b);
            a = q == 0 ? b : combination(p, a, q, b);
            b = nextB;
        }
        if (b.size == 0) {
            return a;
        }
        return Big.of(Integers.gcdOfLongs(of(a, b).remainder.limb(0), b.limb(0)));
    }

    /** p a + q b, which is known to lie between 0 and a. */
    private static Big combination(long p, Big a, long q, Big b) {
        long[] result = new long[a.size];
        long carry = 0;
        for (int i = 0; i < a.size; i++) {
            long x = a.limbs[i];
            long y = b.limb(i);
            long sum = (x * p & Limbs.MASK) + (y * q & Limbs.MASK) + (carry & Limbs.MASK);
            result[i] = sum & Limbs.MASK;
            carry = (carry >> Limbs.BITS) + (sum >>> Limbs.BITS);
            carry += Limbs.highProduct(x, p) + Limbs.highProduct(y, q);
        }
        return new Big(false, result);
    }

    /** Splits the number in halves by repeated squares of a power of ten. */
    static String decimal(Big n) {
        List<Big> powers = new ArrayList<>();
        Big power = Big.of(LIMB_POWER_OF_TEN);
        powers.add(power);
        while (2 * power.magnitudeBits() - 2 < n.magnitudeBits()) {
            power = power.multiply(power);
            powers.add(power);
        }
        StringBuilder digits = new StringBuilder();
        appendDecimal(digits, n.withSign(false), powers, powers.size() - 1);
        return (n.negative ? digits.insert(0, '-') : digits).toString();
    }

    /** The number is below the square of this level's power. Leading zeros are left out. */
    private static void appendDecimal(StringBuilder digits, Big n, List<Big> powers, int level) {
        if (level >= 0) {
            Division halves = of(n, powers.get(level));
            if (halves.quotient.size > 0 || digits.length() > 0) {
                appendDecimal(digits, halves.quotient, powers, level - 1);
            }
            appendDecimal(digits, halves.remainder, powers, level - 1);
            return;
        }
        String limb = Long.toString(n.limb(0));
        if (digits.length() > 0) {
            digits.append("0".repeat(LIMB_DIGITS - limb.length()));
        }
        digits.append(limb);
    }
}
