package hsjvm.runtime;

/**
 * The cases of {@link Integers} in which an operand or the result does not fit a long.
 *
 * <p>They share one method, which is then too large for C2 to inline. Otherwise it would compile
 * all of long multiplication into every sum of products. See Note [Ballast].
 */
final class LargeIntegers {
    private LargeIntegers() {}

    static Big wide(Object n) {
        return n instanceof Int small ? Big.of(small.value) : (Big) n;
    }

    /** The operator is Java's, or the initial of {@code div}, {@code mod} or {@code gcd}. */
    static Object apply(char operator, Object first, Object second) {
        Big a = first instanceof Int small ? Big.of(small.value) : (Big) first;
        Big b = second instanceof Int small ? Big.of(small.value) : (Big) second;
        Big result = switch (operator) {
            case '+' -> a.add(b);
            case '-' -> a.subtract(b);
            case '*' -> a.multiply(b);
            case '/', '%', 'd', 'm' -> {
                Division parts = Division.of(a, b);
                boolean negative = a.negative != b.negative;
                boolean roundsAway = negative && parts.remainder.size > 0;
                if (operator == '/' || operator == 'd' && !roundsAway) {
                    yield parts.quotient.withSign(negative);
                } else if (operator == 'd') {
                    yield parts.quotient.not();
                }
                Big rest = parts.remainder.withSign(a.negative);
                yield operator == 'm' && roundsAway ? rest.add(b) : rest;
            }
            case 'g' -> Division.gcd(a, b);
            case '&', '|', '^' -> a.bitwise(operator, b);
            default -> throw new AssertionError(operator);
        };
        return result.normal();
    }
}
