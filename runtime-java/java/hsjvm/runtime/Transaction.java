package hsjvm.runtime;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * One attempt at an STM transaction.
 *
 * <p>Note [Consistent reads]
 *
 * <p>Writes stay in a log until they are committed under one lock. {@link #clock} changes before
 * and after each commit. A read that finds the clock moved checks that every variable read so far
 * still holds the same object, and starts again if not. So a transaction never sees a state that
 * did not exist, and an exception that it throws is a real one.
 */
public final class Transaction {
    private static final Object LOCK = new Object();
    private static final Signal RETRY = new Signal();
    private static final Signal CONFLICT = new Signal();

    /** Logs up to this long are searched. A longer one gets an index. */
    private static final int SHORT_LOG = 16;

    /** Odd while a commit is under way. */
    private static volatile long clock;

    /** The even time at which all reads so far were current. */
    private long validAt = clock & ~1;

    private final ArrayList<Entry> reads = new ArrayList<>();
    private final ArrayList<Entry> writes = new ArrayList<>();
    private IdentityHashMap<Variable, Object> latestWrites;

    private static final class Variable {
        volatile Object value;

        /** The threads that have retried after reading this. Guarded by the lock. */
        Set<HaskellThread> waiting;
    }

    private static final class Entry {
        final Variable variable;
        final Object value;

        Entry(Variable variable, Object value) {
            this.variable = variable;
            this.value = value;
        }
    }

    /** Abandons an attempt. Transactions run as I/O actions, so it never passes through a thunk. */
    private static final class Signal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Signal() {
            super(null, null, false, false);
        }
    }

    private Transaction() {}

    /** {@code (Transaction -> IO a) -> IO a} */
    public static Object atomically(Object action) {
        while (true) {
            Transaction transaction = new Transaction();
            Object signal = CONFLICT;
            try {
                Object result = Haskell.run(action, transaction);
                if (transaction.commit()) {
                    return result;
                }
            } catch (Signal thrown) {
                signal = thrown;
            } catch (HaskellException exception) {
                if (!isSignal(exception.payload)) {
                    throw exception;
                }
                signal = exception.payload;
            }
            if (signal == RETRY) {
                transaction.awaitChange();
            }
        }
    }

    public static Object retry() {
        throw RETRY;
    }

    public static boolean isRetry(Object thrown) {
        return thrown == RETRY;
    }

    public static boolean isSignal(Object thrown) {
        return thrown instanceof Signal;
    }

    public static Object newVariable(Object value) {
        Variable variable = new Variable();
        variable.value = value;
        return variable;
    }

    public static Object readCommitted(Object variable) {
        long before = clock;
        Object value = ((Variable) variable).value;
        if (clock == before && before % 2 == 0) {
            return value;
        }
        synchronized (LOCK) {
            return ((Variable) variable).value;
        }
    }

    /** See Note [Consistent reads]. */
    public static Object read(Object transaction, Object variable) {
        Transaction self = (Transaction) transaction;
        Variable source = (Variable) variable;
        Object value = self.written(source);
        if (value != null) {
            return value;
        }
        value = source.value;
        if (clock != self.validAt) {
            synchronized (LOCK) {
                if (!self.revalidate()) {
                    throw CONFLICT;
                }
                value = source.value;
            }
        }
        self.reads.add(new Entry(source, value));
        return value;
    }

    public static void write(Object transaction, Object variable, Object value) {
        Transaction self = (Transaction) transaction;
        self.writes.add(new Entry((Variable) variable, value));
        if (self.latestWrites != null) {
            self.latestWrites.put((Variable) variable, value);
        }
    }

    public static long checkpoint(Object transaction) {
        return ((Transaction) transaction).writes.size();
    }

    /** Forgets the writes since a checkpoint. The reads still count. */
    public static void rollBack(Object transaction, long checkpoint) {
        Transaction self = (Transaction) transaction;
        if (checkpoint < self.writes.size()) {
            self.writes.subList((int) checkpoint, self.writes.size()).clear();
            self.latestWrites = null;
        }
    }

    private Object written(Variable variable) {
        if (writes.size() <= SHORT_LOG) {
            for (int index = writes.size() - 1; index >= 0; index--) {
                if (writes.get(index).variable == variable) {
                    return writes.get(index).value;
                }
            }
            return null;
        }
        if (latestWrites == null) {
            latestWrites = new IdentityHashMap<>();
            for (Entry write : writes) {
                latestWrites.put(write.variable, write.value);
            }
        }
        return latestWrites.get(variable);
    }

    /** The caller holds the lock. */
    private boolean revalidate() {
        if (validAt != clock) {
            for (Entry read : reads) {
                if (read.variable.value != read.value) {
                    return false;
                }
            }
            validAt = clock;
        }
        return true;
    }

    private boolean commit() {
        if (writes.isEmpty()) {
            return true;
        }
        synchronized (LOCK) {
            if (!revalidate()) {
                return false;
            }
            clock = validAt + 1;
            for (Entry write : writes) {
                write.variable.value = write.value;
            }
            clock = validAt + 2;
            for (Entry write : writes) {
                wake(write.variable);
            }
            return true;
        }
    }

    private static void wake(Variable variable) {
        if (variable.waiting != null) {
            for (HaskellThread thread : variable.waiting) {
                Threads.unpark(thread);
            }
            variable.waiting = null;
        }
    }

    private void awaitChange() {
        HaskellThread self = HaskellThread.current();
        synchronized (LOCK) {
            if (!revalidate()) {
                return;
            }
            for (Entry read : reads) {
                if (read.variable.waiting == null) {
                    read.variable.waiting = new LinkedHashSet<>();
                }
                read.variable.waiting.add(self);
            }
        }
        try {
            Threads.park();
        } finally {
            synchronized (LOCK) {
                for (Entry read : reads) {
                    if (read.variable.waiting != null) {
                        read.variable.waiting.remove(self);
                    }
                }
            }
        }
    }
}
