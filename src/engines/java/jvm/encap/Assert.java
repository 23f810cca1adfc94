package encap;

/** Checks for tests. {@code what} names the thing looked at, as in "the balance". */
public final class Assert {
    private static final double NINE_DIGITS = 1e-9;

    /** Code under test. */
    @FunctionalInterface
    public interface Action {
        void run() throws Throwable;
    }

    private Assert() {}

    /** Numbers are compared by value whatever their types, and arrays by content. */
    public static void assertEquals(Object expected, Object actual, String what) {
        if (!Values.same(expected, actual)) fail(Values.difference(expected, actual, what));
    }

    public static void assertClose(double expected, double actual, String what) {
        double tolerance = expected == 0 ? NINE_DIGITS : Math.abs(expected) * NINE_DIGITS;
        boolean close = Double.isFinite(expected) && Math.abs(expected - actual) <= tolerance;
        if (!close) assertEquals(expected, actual, what);
    }

    public static void assertTrue(boolean condition, String message) {
        if (!condition) fail(message);
    }

    public static void assertFalse(boolean condition, String message) {
        if (condition) fail(message);
    }

    /** Here {@code what} names the action, as in "deposit(-5)". A subclass of {@code type} will do. */
    public static <T extends Throwable> T assertThrows(Class<T> type, Action action, String what) {
        String demand = what + " should throw " + type.getSimpleName();
        try {
            action.run();
        } catch (Throwable thrown) {
            if (type.isInstance(thrown)) return type.cast(thrown);
            throw new AssertionError(demand + ", but threw " + thrown.getClass().getSimpleName(), thrown);
        }
        throw new AssertionError(demand + ", but threw nothing");
    }

    /** Runs an attack on a collection. A read-only view refuses it and a copy absorbs it, and both are sound. */
    public static void attempt(Action attack) {
        try {
            attack.run();
        } catch (UnsupportedOperationException refused) {
            return;
        } catch (Throwable thrown) {
            Assert.<RuntimeException>rethrow(thrown);
        }
    }

    /** It never returns. The result type lets it stand where a value is needed. */
    public static <T> T fail(String message) {
        throw new AssertionError(message);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
