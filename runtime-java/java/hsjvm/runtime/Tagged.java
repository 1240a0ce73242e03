package hsjvm.runtime;

/** A constructor without fields, and the superclass of the constructors of large types. */
public class Tagged extends Data {
    /** Also {@code []}, {@code ()}, {@code False} and {@code Nothing}. */
    public static final Tagged FIRST = new Tagged(0);

    /** Also {@code True}. */
    public static final Tagged SECOND = new Tagged(1);

    public static final Tagged THIRD = new Tagged(2);
    public static final Tagged FOURTH = new Tagged(3);

    public final int tag;

    public Tagged(int tag) {
        this.tag = tag;
    }

    @Override
    public final int tag() {
        return tag;
    }
}
