package hsjvm.runtime;

import java.lang.ref.SoftReference;
import java.util.Arrays;

/**
 * The state of every thunk that one thread is evaluating.
 *
 * <p>Note [Restarting interrupted thunks]
 *
 * <p>A running thunk lets go of its captures, or it would hold the list that it walks. But a thunk
 * that {@code throwTo} interrupts must be able to start again. So an interruptible thread keeps a
 * twin of each thunk that it runs, and keeps them softly: the collector drops the twins before it
 * would run out of memory. Only a thunk that is interrupted after that throws the exception again
 * when forced.
 */
final class Claim extends Thunk {
    /** The thunk for which this thread is waiting. */
    volatile Thunk awaited;

    /** How many evaluations are under way in this thread. */
    int depth;

    private SoftReference<Thunk[]> twins = new SoftReference<>(null);

    static Claim of(HaskellThread thread) {
        if (thread.claim == null) {
            thread.claim = new Claim();
        }
        return (Claim) thread.claim;
    }

    void keep(int slot, Thunk twin) {
        Thunk[] kept = twins.get();
        if (kept == null || slot >= kept.length) {
            int size = 2 * slot + 16;
            kept = kept == null ? new Thunk[size] : Arrays.copyOf(kept, size);
            twins = new SoftReference<>(kept);
        }
        kept[slot] = twin;
    }

    /** The twin in a slot, or null if it has been dropped. */
    Thunk kept(int slot) {
        Thunk[] kept = twins.get();
        return kept == null || slot >= kept.length ? null : kept[slot];
    }

    @Override
    public Object compute() {
        throw new AssertionError();
    }
}
