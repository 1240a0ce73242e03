package hsjvm.runtime;

import java.io.FileNotFoundException;
import java.io.IOException;

/** A failed I/O operation, which Haskell's {@code catch} turns into an {@code IOException}. */
public final class IoFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    // Positions in IOErrorType.
    public static final int ALREADY_EXISTS = 0;
    public static final int NO_SUCH_THING = 1;
    public static final int BUSY = 2;
    public static final int EXHAUSTED = 3;
    public static final int END_OF_FILE = 4;
    public static final int ILLEGAL_OPERATION = 5;
    public static final int PERMISSION_DENIED = 6;
    public static final int UNSATISFIED_CONSTRAINTS = 8;
    public static final int OTHER = 11;
    public static final int INVALID_ARGUMENT = 12;
    public static final int INAPPROPRIATE_TYPE = 13;
    public static final int HARDWARE_FAULT = 14;
    public static final int UNSUPPORTED = 15;
    public static final int VANISHED = 17;

    private static final String KIND_NAMES =
            "already exists,does not exist,resource busy,resource exhausted,end of file,"
                    + "illegal operation,permission denied,user error,unsatisfied constraints,"
                    + "system error,protocol error,failed,invalid argument,inappropriate type,"
                    + "hardware fault,unsupported operation,timeout,resource vanished,interrupted";

    final int kind;
    final String location;
    final String description;

    /** A {@link Handle}, or a path. */
    final transient Object subject;

    private IoFailure(int kind, String location, String description, Object subject) {
        super(null, null, false, false);
        this.kind = kind;
        this.location = location;
        this.description = description;
        this.subject = subject;
    }

    public static RuntimeException of(int kind, String location, String text, Object subject) {
        return new IoFailure(kind, location, text, subject);
    }

    /** Java tells the system's errors apart only by the text that the system gives for them. */
    public static RuntimeException of(IOException cause, String location, Object subject) {
        String text = String.valueOf(cause.getMessage());
        if (cause instanceof FileNotFoundException && text.endsWith(")")) {
            text = text.substring(text.lastIndexOf('(') + 1, text.length() - 1);
        }
        int otherwise = cause instanceof FileNotFoundException ? NO_SUCH_THING : OTHER;
        return of(kindOf(text, otherwise), location, text, subject);
    }

    static int kindOf(String text, int otherwise) {
        return switch (text) {
            case "File exists" -> ALREADY_EXISTS;
            case "No such file or directory" -> NO_SUCH_THING;
            case "Device or resource busy", "Text file busy" -> BUSY;
            case "No space left on device", "Too many open files" -> EXHAUSTED;
            case "Permission denied", "Operation not permitted", "Read-only file system",
                    "Access is denied" ->
                    PERMISSION_DENIED;
            case "Directory not empty" -> UNSATISFIED_CONSTRAINTS;
            case "Invalid argument", "File name too long", "Bad file descriptor" ->
                    INVALID_ARGUMENT;
            case "Is a directory", "Not a directory" -> INAPPROPRIATE_TYPE;
            case "Input/output error" -> HARDWARE_FAULT;
            case "Illegal seek", "Invalid cross-device link" -> UNSUPPORTED;
            case "Broken pipe", "The pipe is being closed" -> VANISHED;
            default -> otherwise;
        };
    }

    /** How {@code IOErrorType} shows the constructor at a position. */
    public static Object kindName(long kind) {
        return KIND_NAMES.split(",")[(int) kind];
    }

    String path() {
        return subject instanceof Handle handle ? handle.name : (String) subject;
    }

    @Override
    public String getMessage() {
        String detail = description.isEmpty() ? "" : " (" + description + ")";
        return path() + ": " + location + ": " + kindName(kind) + detail;
    }
}
