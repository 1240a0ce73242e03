package hsjvm.runtime;

/** What a thunk that threw stands for. */
final class Raised extends Thunk {
    private final Throwable failure;

    Raised(Throwable failure) {
        this.failure = failure;
    }

    @Override
    public Object compute() {
        throw Raised.<RuntimeException>rethrow(failure);
    }

    /** Throws any exception, checked or not: Haskell code declares none. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T rethrow(Throwable failure) throws T {
        throw (T) failure;
    }
}
