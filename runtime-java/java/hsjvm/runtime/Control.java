package hsjvm.runtime;

/** Exceptions, masking and the process: what every program needs. */
public final class Control {
    private Control() {}

    /**
     * {@code IO a -> (Thrown -> IO a) -> IO a}. The handler runs masked. It gets the value that was
     * raised, which may be a thunk, or else the Java exception itself.
     */
    public static Object catchAll(Object action, Object handler) {
        HaskellThread self = HaskellThread.current();
        int mask = self.mask;
        Object thrown;
        try {
            return Haskell.run(Haskell.pass(action, action = null));
        } catch (HaskellException exception) {
            thrown = exception.payload;
        } catch (Throwable failure) {
            thrown = failure;
        }
        self.mask = Math.max(mask, 1);
        Object result = Haskell.run(Haskell.pass(handler, handler = null), thrown);
        setMask(self, mask);
        return result;
    }

    /** 0 unmasked, 1 masked but interruptible while blocked, 2 masked entirely. */
    public static long getMask() {
        return HaskellThread.current().mask;
    }

    /** {@code Int -> IO a -> IO a}. If the action throws, {@link #catchAll} restores the state. */
    public static Object withMask(long mask, Object action) {
        HaskellThread self = HaskellThread.current();
        int previous = self.mask;
        setMask(self, (int) mask);
        Object result = Haskell.run(Haskell.pass(action, action = null));
        setMask(self, previous);
        return result;
    }

    private static void setMask(HaskellThread self, int mask) {
        self.mask = mask;
        if (mask == 0 && Thunk.shared) {
            Shared.unmasked();
        }
    }

    public static long argumentCount() {
        return HaskellThread.arguments.length;
    }

    /** A {@code java.lang.String}. */
    public static Object argument(long index) {
        return HaskellThread.arguments[(int) index];
    }

    public static void exit(long status) {
        System.exit((int) status);
    }
}
