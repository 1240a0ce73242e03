package hsjvm.runtime;

/** A list cell, and any constructor with its layout. The empty list is {@link Tagged#FIRST}. */
public final class Cons extends Data {
    public Object head;
    public Object tail;

    public Cons(Object head, Object tail) {
        this.head = head;
        this.tail = tail;
    }

    @Override
    public int tag() {
        return 1;
    }
}
