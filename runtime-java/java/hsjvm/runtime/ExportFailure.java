package hsjvm.runtime;

/**
 * What an exported function throws. The linker renames it {@code hsjvm.HaskellException}. That is
 * the one class that jars share, so it must never change.
 */
public final class ExportFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ExportFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
