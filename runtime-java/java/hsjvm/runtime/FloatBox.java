package hsjvm.runtime;

/** The box of {@code Float}. */
public final class FloatBox {
    public final float value;

    public FloatBox(float value) {
        this.value = value;
    }

    public static FloatBox of(float value) {
        return new FloatBox(value);
    }
}
