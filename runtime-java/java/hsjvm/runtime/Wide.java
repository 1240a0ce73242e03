package hsjvm.runtime;

import java.util.Arrays;

/** A function with more parameters than one call passes. It gathers them one at a time. */
public abstract class Wide extends Function {
    /** The real number of parameters. */
    public abstract int count();

    public abstract Object applyAll(int depth, Object[] arguments);

    @Override
    public final int arity() {
        return 1;
    }

    @Override
    public final Object apply1(int depth, Object argument) {
        return new Gathering(this, new Object[] {argument});
    }

    private static final class Gathering extends Function {
        private final Wide function;
        private final Object[] gathered;

        Gathering(Wide function, Object[] gathered) {
            this.function = function;
            this.gathered = gathered;
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public Object apply1(int depth, Object argument) {
            Object[] arguments = Arrays.copyOf(gathered, gathered.length + 1);
            arguments[gathered.length] = argument;
            if (arguments.length < function.count()) {
                return new Gathering(function, arguments);
            }
            // This frame holds the arguments, so it must be gone before the function runs.
            return Bounce.ofThunk(new Call(function, arguments));
        }
    }

    private static final class Call extends Thunk {
        private Wide function;
        private Object[] arguments;

        Call(Wide function, Object[] arguments) {
            this.function = function;
            this.arguments = arguments;
        }

        @Override
        public Object compute() {
            return ((Wide) Haskell.pass(function, function = null))
                    .applyAll(0, (Object[]) Haskell.pass(arguments, arguments = null));
        }
    }
}
