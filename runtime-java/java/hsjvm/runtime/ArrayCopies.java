package hsjvm.runtime;

import java.lang.reflect.Array;

/** Copying arrays of any element type. */
public final class ArrayCopies {
    private ArrayCopies() {}

    public static Object copy(Object array) {
        int length = Array.getLength(array);
        Object copy = Array.newInstance(array.getClass().getComponentType(), length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }
}
