package hsjvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Calls an export for Rust. See Note [The wire format] in the crate {@code hsjvm-host}. */
public final class Wire {
    private static final int NULL = 0;
    private static final int VALUE = 1;
    private static final int BYTES = 2;
    private static final int FAILURE = 3;

    private Wire() {}

    public static byte[] call(Method export, byte[] request)
            throws IOException, ReflectiveOperationException {
        Object[] arguments = readAll(ByteBuffer.wrap(request), export.getGenericParameterTypes());
        ByteArrayOutputStream response = new ByteArrayOutputStream();
        DataOutputStream output = new DataOutputStream(response);
        Object result;
        try {
            result = export.invoke(null, arguments);
        } catch (InvocationTargetException thrown) {
            Throwable failure = thrown.getCause();
            output.write(FAILURE);
            writeText(output, failure instanceof Error ? failure.toString() : failure.getMessage());
            return response.toByteArray();
        }
        write(output, result);
        return response.toByteArray();
    }

    private static Object[] readAll(ByteBuffer input, Type[] types)
            throws ReflectiveOperationException {
        Object[] values = new Object[types.length];
        for (int index = 0; index < types.length; index++) {
            values[index] = read(input, types[index]);
        }
        return values;
    }

    private static Object read(ByteBuffer input, Type type) throws ReflectiveOperationException {
        int tag = input.get();
        if (tag == NULL) {
            return null;
        } else if (type instanceof ParameterizedType list) {
            List<Object> elements = new ArrayList<>();
            Type element = list.getActualTypeArguments()[0];
            for (int left = input.getInt(); left > 0; left--) {
                elements.add(tag == BYTES ? (Object) input.get() : read(input, element));
            }
            return elements;
        }
        Class<?> plain = (Class<?>) type;
        return switch (plain.getName()) {
            case "boolean", "java.lang.Boolean" -> input.get() != 0;
            case "byte", "java.lang.Byte" -> input.get();
            case "char", "java.lang.Character" -> input.getChar();
            case "short", "java.lang.Short" -> input.getShort();
            case "int", "java.lang.Integer" -> input.getInt();
            case "long", "java.lang.Long" -> input.getLong();
            case "float", "java.lang.Float" -> input.getFloat();
            case "double", "java.lang.Double" -> input.getDouble();
            case "java.lang.String" -> new String(readBytes(input), UTF_8);
            case "java.math.BigInteger" -> new BigInteger(readBytes(input));
            case "[B" -> readBytes(input);
            default -> readData(input, plain);
        };
    }

    private static Object readData(ByteBuffer input, Class<?> type)
            throws ReflectiveOperationException {
        String name = new String(readBytes(input), UTF_8);
        if (type.isEnum()) {
            return type.getField(name).get(null);
        }
        Class<?> record = type.isRecord() ? type : type.getClassLoader().loadClass(name);
        Type[] types =
                Arrays.stream(record.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .toArray(Type[]::new);
        return record.getConstructors()[0].newInstance(readAll(input, types));
    }

    private static byte[] readBytes(ByteBuffer input) {
        byte[] bytes = new byte[input.getInt()];
        input.get(bytes);
        return bytes;
    }

    private static void write(DataOutputStream output, Object value)
            throws IOException, ReflectiveOperationException {
        output.write(value == null ? NULL : value instanceof byte[] ? BYTES : VALUE);
        if (value instanceof Boolean flag) {
            output.writeBoolean(flag);
        } else if (value instanceof Character unit) {
            output.writeChar(unit);
        } else if (value instanceof Number number) {
            writeNumber(output, number);
        } else if (value instanceof String text) {
            writeText(output, text);
        } else if (value instanceof byte[] bytes) {
            writeBytes(output, bytes);
        } else if (value instanceof List<?> elements) {
            output.writeInt(elements.size());
            for (Object element : elements) {
                write(output, element);
            }
        } else if (value instanceof Enum<?> constant) {
            writeText(output, constant.name());
        } else if (value != null) {
            writeText(output, value.getClass().getName());
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                write(output, component.getAccessor().invoke(value));
            }
        }
    }

    private static void writeNumber(DataOutputStream output, Number number) throws IOException {
        if (number instanceof Long) {
            output.writeLong(number.longValue());
        } else if (number instanceof Integer) {
            output.writeInt(number.intValue());
        } else if (number instanceof Short) {
            output.writeShort(number.shortValue());
        } else if (number instanceof Byte) {
            output.writeByte(number.byteValue());
        } else if (number instanceof Double) {
            output.writeLong(Double.doubleToRawLongBits(number.doubleValue()));
        } else if (number instanceof Float) {
            output.writeInt(Float.floatToRawIntBits(number.floatValue()));
        } else {
            writeBytes(output, ((BigInteger) number).toByteArray());
        }
    }

    private static void writeText(DataOutputStream output, String text) throws IOException {
        writeBytes(output, String.valueOf(text).getBytes(UTF_8));
    }

    private static void writeBytes(DataOutputStream output, byte[] bytes) throws IOException {
        output.writeInt(bytes.length);
        output.write(bytes);
    }
}
