package hsjvm.runtime;

/**
 * A thunk that selects one field of another thunk's value.
 *
 * <p>Note [Selector rings]
 *
 * <p>In {@code let (a, b) = span p xs}, a pending {@code b} would hold the pair, and so all of
 * {@code a}. GHC's collector resolves such selectors; the JVM's cannot. So the selectors of one
 * source form a ring, and forcing any resolves all. If {@code b} resolves to another pending
 * selector, it takes that one's source and place in its ring, and that one points back at
 * {@code b}: holding {@code b} never holds a chain.
 */
public class Selector extends Thunk {
    public Object source;
    int index;
    Selector next = this;

    public Selector(Object source, int index) {
        this.source = source;
        this.index = index;
    }

    /** Joins the ring of {@code sibling}, which has the same source. */
    public final Selector beside(Object sibling) {
        Selector member = (Selector) sibling;
        next = member.next;
        member.next = this;
        return this;
    }

    @Override
    public Object compute() {
        return resolve((Data) Haskell.eval(source));
    }

    /** Dissolves the ring, and returns this selector's own field. */
    final Object resolve(Data data) {
        Object origin = source;
        Selector member = next;
        next = this;
        source = null;
        while (member != this) {
            Selector following = member.next;
            member.next = member;
            if (member.value == null) {
                member.become(data.field(member.index), origin);
            }
            member = following;
        }
        return data.field(index);
    }

    private void become(Object field, Object origin) {
        if (field instanceof Selector other
                && other.value == null
                && other.source != origin
                && other.settle(this)) {
            Selector previous = other;
            while (previous.next != other) {
                previous = previous.next;
            }
            previous.next = this;
            next = other.next;
            source = other.source;
            index = other.index;
            other.source = null;
            other.next = other;
        } else if (settle(field)) {
            source = null;
        }
    }

    /** Makes this stand for {@code result}, unless another thread has begun to evaluate it. */
    boolean settle(Object result) {
        value = result;
        return true;
    }
}
