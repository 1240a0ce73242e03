package hsjvm.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * Converts values for {@code foreign import java} and {@code foreign export java}.
 *
 * <p>No Haskell value may be null, so on Haskell's side of a stub the unit value stands for null.
 */
public final class Marshal {
    private static final Object NULL = Tagged.FIRST;

    private Marshal() {}

    public static Object toNull(Object value) {
        return value == NULL ? null : value;
    }

    public static Object fromNull(Object value) {
        return value == null ? NULL : value;
    }

    public static boolean isNull(Object value) {
        return value == NULL;
    }

    public static Object required(Object value, String complaint) {
        if (value == null) {
            throw new NullPointerException(complaint);
        }
        return value;
    }

    public static Object present(Object value) {
        return required(toNull(value), "Java passed null where Haskell's type has no Maybe");
    }

    public static Object argument(Object arguments, int index) {
        return fromNull(((Object[]) arguments)[index]);
    }

    public static int codeUnit(int codePoint) {
        if (!Character.isBmpCodePoint(codePoint)) {
            throw new IllegalArgumentException(
                    "the Char U+" + Integer.toHexString(codePoint) + " does not fit a Java char");
        }
        return codePoint;
    }

    public static int codePoint(int number) {
        if (!Character.isValidCodePoint(number)) {
            throw new IllegalArgumentException(number + " is not a code point");
        }
        return number;
    }

    public static Object javaInteger(Object integer) {
        return Integers.big(integer);
    }

    public static Object haskellInteger(Object object) {
        return Integers.normal((BigInteger) object);
    }

    public static Object javaString(Object list) {
        return Strings.pack(Haskell.pass(list, list = null));
    }

    public static Object haskellString(Object string) {
        return Strings.unpack(string);
    }

    /** A new list of the elements, each converted by the Haskell function {@code convert}. */
    public static Object javaList(Object list, Object convert) {
        List<Object> elements = new ArrayList<>();
        while (list instanceof Cons cell) {
            elements.add(toNull(Haskell.apply(convert, cell.head)));
            list = Haskell.eval(cell.tail);
        }
        return elements;
    }

    /** The converse, from an {@code Iterable} or an array. */
    public static Object haskellList(Object elements, Object convert) {
        Cons before = new Cons(null, Tagged.FIRST);
        Cons last = before;
        for (Object element : elements instanceof Iterable<?> all ? all : listed(elements)) {
            Cons cell = new Cons(Haskell.apply(convert, fromNull(element)), Tagged.FIRST);
            last.tail = cell;
            last = cell;
        }
        return before.tail;
    }

    public static int size(Object list) {
        return ((List<?>) list).size();
    }

    /** Copies a list into a new array of its size, and returns the array. */
    public static Object fill(Object array, Object list) {
        int index = 0;
        for (Object element : (List<?>) list) {
            store(array, index++, element);
        }
        return array;
    }

    /** {@code names} is the record's name and then those of its components, with spaces. */
    public static String showRecord(String names, Object[] components) {
        String[] words = names.split(" ");
        StringJoiner text = new StringJoiner(", ", words[0] + "[", "]");
        for (int index = 0; index < components.length; index++) {
            Object value = components[index];
            Object shown = value instanceof byte[] bytes ? Arrays.toString(bytes) : value;
            text.add(words[index + 1] + "=" + shown);
        }
        return text.toString();
    }

    private static void store(Object array, int index, Object element) {
        if (array instanceof Object[] objects) {
            objects[index] = element;
        } else if (array instanceof long[] longs) {
            longs[index] = (Long) element;
        } else if (array instanceof int[] ints) {
            ints[index] = (Integer) element;
        } else if (array instanceof short[] shorts) {
            shorts[index] = (Short) element;
        } else if (array instanceof char[] chars) {
            chars[index] = (Character) element;
        } else if (array instanceof byte[] bytes) {
            bytes[index] = (Byte) element;
        } else if (array instanceof double[] doubles) {
            doubles[index] = (Double) element;
        } else if (array instanceof float[] floats) {
            floats[index] = (Float) element;
        } else {
            ((boolean[]) array)[index] = (Boolean) element;
        }
    }

    private static List<?> listed(Object array) {
        if (array instanceof Object[] objects) {
            return Arrays.asList(objects);
        }
        List<Object> elements = new ArrayList<>();
        for (int index = 0; index < java.lang.reflect.Array.getLength(array); index++) {
            elements.add(load(array, index));
        }
        return elements;
    }

    private static Object load(Object array, int index) {
        if (array instanceof long[] longs) {
            return longs[index];
        } else if (array instanceof int[] ints) {
            return ints[index];
        } else if (array instanceof short[] shorts) {
            return shorts[index];
        } else if (array instanceof char[] chars) {
            return chars[index];
        } else if (array instanceof byte[] bytes) {
            return bytes[index];
        } else if (array instanceof double[] doubles) {
            return doubles[index];
        } else if (array instanceof float[] floats) {
            return floats[index];
        }
        return ((boolean[]) array)[index];
    }
}
