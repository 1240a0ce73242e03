package hsjvm.runtime;

/**
 * Decides, for one class of thunks, whether to attempt their work at once. See Note [Optimism] in
 * the linker. Only programs without threads use it.
 *
 * <p>A wager starts off, and watches how many of its thunks get forced. If nearly all do, it turns
 * on, with an allowance of steps that is smaller the more work would be wasted. Each win earns
 * credit and each loss costs some; with none left it turns off, for longer each time.
 */
public final class Wager {
    private static final int FIRST_WINDOW = 512;
    private static final int LEAST_ALLOWANCE = 4;
    private static final int MOST_ALLOWANCE = 64;

    /** Credit is counted in steps. This is about what making and forcing a thunk costs. */
    private static final int PRIZE = 4;

    private static final int STAKE = 256;

    /** The steps left to the attempts under way. Outside any attempt it is inexhaustible. */
    private static long fuel = Long.MAX_VALUE / 2;

    /** Whether an attempt that returns a number has just given up. */
    private static boolean gaveUp;

    /** Positive while the wager is on. */
    public long credit;

    /** How many thunks have been forced since the last decision. */
    public long forced;

    private long made;
    private long nextReview = FIRST_WINDOW;
    private long patience = FIRST_WINDOW;
    private long allowance;

    public Wager() {}

    /** Pays for one call or one turn of a loop. A negative result means giving up. */
    public static long step() {
        return --fuel;
    }

    public static void giveUp() {
        gaveUp = true;
    }

    public static boolean hasGivenUp() {
        boolean answer = gaveUp;
        gaveUp = false;
        return answer;
    }

    /** Limits the fuel to this wager's allowance, and returns what was put aside. */
    public long begin() {
        long reserve = Math.max(fuel - allowance, 0);
        fuel -= reserve;
        return reserve;
    }

    public void win(long reserve) {
        fuel += reserve;
        credit += PRIZE;
    }

    public void lose(long reserve) {
        // Running out of an enclosing attempt's fuel is not this one's fault.
        if (reserve > 0 || fuel >= 0) {
            credit -= PRIZE + (reserve > 0 ? allowance - fuel : 0);
            if (credit <= 0) {
                patience *= 2;
                restart(patience);
            }
        }
        fuel += reserve;
    }

    public void noteThunk() {
        if (++made == nextReview) {
            review();
        }
    }

    private void review() {
        long unforced = Math.max(made - forced, 0);
        long affordable = Math.min(2 * forced / (unforced + 1), MOST_ALLOWANCE);
        if (credit <= 0 && affordable >= LEAST_ALLOWANCE) {
            allowance = affordable;
            credit = STAKE;
            restart(FIRST_WINDOW);
        } else if (credit > 0 && 8 * unforced < made && allowance < MOST_ALLOWANCE) {
            // These thunks lay just beyond the allowance, and were wanted too.
            allowance = Math.min(2 * allowance, MOST_ALLOWANCE);
            restart(FIRST_WINDOW);
        } else if (credit > 0 && unforced > forced) {
            allowance /= 2;
            credit = allowance < LEAST_ALLOWANCE ? 0 : credit;
            restart(patience);
        } else {
            nextReview += made / 2;
        }
    }

    private void restart(long window) {
        made = 0;
        forced = 0;
        nextReview = window;
    }
}
