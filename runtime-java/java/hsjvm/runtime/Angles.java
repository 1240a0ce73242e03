package hsjvm.runtime;

/**
 * The inverse trigonometric functions. Java's differ from C's in the last digit for one argument in
 * twenty. These carry each intermediate result as the sum of two doubles, so that, like C's, they
 * nearly always round correctly.
 */
public final class Angles {
    private static final double HALF_PI = 0x1.921fb54442d18p0;
    private static final double HALF_PI_REST = 0x1.1a62633145c07p-54;

    /** Below this, an angle rounds to its own sine and tangent. */
    private static final double TINY = 0x1p-27;

    /** The arctangents of 0, 1/16, ... 1, each as a double and what that leaves over. */
    private static final double[] ARCTANGENTS = {
        0, 0,
        0x1.ff55bb72cfdeap-5, -0x1.c934d86d23f1dp-60,
        0x1.fd5ba9aac2f6ep-4, -0x1.cd37686760c17p-59,
        0x1.7b97b4bce5b02p-3, 0x1.347b0b4f881cap-58,
        0x1.f5b75f92c80ddp-3, 0x1.8ab6e3cf7afbdp-57,
        0x1.362773707ebccp-2, -0x1.963a544b672d8p-57,
        0x1.6f61941e4def1p-2, -0x1.c63aae6f6e918p-56,
        0x1.a64eec3cc23fdp-2, -0x1.24dec1b50b7ffp-56,
        0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56,
        0x1.0657e94db30d0p-1, -0x1.d5b495f6349e6p-56,
        0x1.1e00babdefeb4p-1, -0x1.928df287a668fp-58,
        0x1.345f01cce37bbp-1, 0x1.1021137c71102p-55,
        0x1.4978fa3269ee1p-1, 0x1.2419a87f2a458p-56,
        0x1.5d58987169b18p-1, 0x1.0028e4bc5e7cap-57,
        0x1.700a7c5784634p-1, -0x1.8c34d25aadef6p-56,
        0x1.819d0b7158a4dp-1, -0x1.bf76229d3b917p-56,
        0x1.921fb54442d18p-1, 0x1.1a62633145c07p-55,
    };

    private Angles() {}

    public static double atan(double x) {
        double size = Math.abs(x);
        if (!(size >= TINY)) {
            return x;
        }
        return Math.copySign(size > 0x1p60 ? HALF_PI : angle(size, 0, 1, 0, false), x);
    }

    public static double asin(double x) {
        double size = Math.abs(x);
        if (size < TINY) {
            return x;
        }
        double other = otherSide(size);
        return Math.copySign(angle(size, 0, other, otherSideRest(size, other), false), x);
    }

    public static double acos(double x) {
        double size = Math.abs(x);
        double other = otherSide(size);
        return angle(other, otherSideRest(size, other), size, 0, x < 0);
    }

    /** The second side of a right triangle whose hypotenuse is one. */
    private static double otherSide(double side) {
        return Math.sqrt((1 - side) * (1 + side));
    }

    private static double otherSideRest(double side, double other) {
        double larger = Math.max(side, other);
        double smaller = Math.min(side, other);
        double shortfall = 1 - larger * larger - smaller * smaller;
        shortfall -= productError(larger, larger) + productError(smaller, smaller);
        return other == 0 ? 0 : shortfall / (2 * other);
    }

    /** The angle of a point in the first quadrant, or of its mirror image in the second. */
    private static double angle(double y, double yRest, double x, double xRest, boolean mirrored) {
        if (y > x) {
            return turned(1, mirrored ? 1 : -1, x, xRest, y, yRest);
        }
        return turned(mirrored ? 2 : 0, mirrored ? -1 : 1, y, yRest, x, xRest);
    }

    /** Some right angles, plus or minus the arctangent of y / x, which is at most one. */
    private static double turned(
            int rightAngles, int sign, double y, double yRest, double x, double xRest) {
        // Rotate the point back by the nearest angle in the table.
        int step = (int) (y / x * 16 + 0.5);
        double slope = step / 16.0;
        double rise = y - slope * x;
        double riseRest = yRest - slope * xRest - productError(slope, x);
        double run = x + slope * y;
        double runRest = sumError(x, slope * y) + productError(slope, y) + xRest + slope * yRest;

        double t = rise / run;
        double tRest = (rise - t * run - productError(t, run) + riseRest - t * runRest) / run;
        double s = t * t;
        double series = 1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9 - s * (1.0 / 11 - s / 13)));
        double tail = tRest * (1 - s) - t * s * (1.0 / 3 - s * series);

        double known = ARCTANGENTS[2 * step];
        double part = sign * (known + t);
        double partRest = sign * (sumError(known, t) + ARCTANGENTS[2 * step + 1] + tail);
        double base = rightAngles * HALF_PI;
        return base + part + (sumError(base, part) + rightAngles * HALF_PI_REST + partRest);
    }

    /** What rounding takes from a sum, by Knuth's method. */
    private static double sumError(double a, double b) {
        double sum = a + b;
        double share = sum - a;
        return a - (sum - share) + (b - share);
    }

    /** What rounding takes from a product, by Dekker's method. */
    private static double productError(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static double upperHalf(double x) {
        double spread = x * (0x1p27 + 1);
        return spread - (spread - x);
    }
}
