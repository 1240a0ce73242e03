import bench.Calls;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Times calls from Java into Haskell. docs/performance.md has the commands. */
public final class CallTimes {
    private static final int ROUNDS = 7;

    private static volatile long sink;

    private CallTimes() {}

    public static void main(String[] arguments) {
        List<Long> prices = List.of(1L, 2L, 3L);
        time("plain Java add", 20_000_000, n -> add(n, 1000));
        time("add", 20_000_000, n -> Calls.add(n, 1000));
        time("total of three prices", 50_000, n -> n + (long) Calls.total(prices, 0.2));
        time("fibonacci 2", 50_000, n -> n + Calls.fibonacci(2));
    }

    private static long add(long a, long b) {
        return a + b;
    }

    /** Prints the time of one call in the best round. Each call needs the result of the last. */
    private static void time(String name, int calls, LongUnaryOperator call) {
        long best = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            long value = 0;
            for (int count = 0; count < calls; count++) {
                value = call.applyAsLong(value);
            }
            sink = value;
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf("%-24s %9.1f ns%n", name, (double) best / calls);
    }
}
