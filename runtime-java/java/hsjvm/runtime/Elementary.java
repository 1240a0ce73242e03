package hsjvm.runtime;

/** The methods of {@code Floating}, with the special cases of C's library. */
public final class Elementary {
    private static final double LOG_2 = 0.6931471805599453;

    /** Beyond this, adding one to a square changes nothing. */
    private static final double HUGE = 0x1p28;

    private Elementary() {}

    public static double exp(double x) {
        return Math.exp(x);
    }

    public static double log(double x) {
        return Math.log(x);
    }

    public static double power(double x, double y) {
        return x == 1 || x == -1 && Double.isInfinite(y) ? 1 : Math.pow(x, y);
    }

    public static double sin(double x) {
        return Math.sin(x);
    }

    public static double cos(double x) {
        return Math.cos(x);
    }

    public static double tan(double x) {
        return Math.tan(x);
    }

    public static double sinh(double x) {
        return Math.sinh(x);
    }

    public static double cosh(double x) {
        double size = Math.abs(x);
        if (size < LOG_2 / 2 || size > 700) {
            return Math.cosh(x);
        }
        double growth = Math.exp(size);
        return 0.5 * growth + 0.5 / growth;
    }

    public static double tanh(double x) {
        return Math.tanh(x);
    }

    public static double asinh(double x) {
        double size = Math.abs(x);
        double root = Math.sqrt(size * size + 1);
        if (size > HUGE) {
            return Math.copySign(Math.log(size) + LOG_2, x);
        } else if (size > 2) {
            return Math.copySign(Math.log(2 * size + 1 / (root + size)), x);
        }
        return Math.copySign(Math.log1p(size + size * size / (1 + root)), x);
    }

    public static double acosh(double x) {
        if (x > HUGE) {
            return Math.log(x) + LOG_2;
        } else if (x > 2) {
            return Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
        }
        double excess = x - 1;
        return x < 1 ? Double.NaN : Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
    }

    public static double atanh(double x) {
        double size = Math.abs(x);
        double twice = size + size;
        double ratio = size < 0.5 ? twice + twice * size / (1 - size) : twice / (1 - size);
        return Math.copySign(0.5 * Math.log1p(ratio), x);
    }

    public static double log1p(double x) {
        return Math.log1p(x);
    }

    public static double expm1(double x) {
        return Math.expm1(x);
    }
}
