package encap;

import java.lang.reflect.Array;
import java.util.Objects;
import java.util.StringJoiner;

/** Compares and shows values as a beginner thinks of them. */
final class Values {
    private Values() {}

    static boolean same(Object expected, Object actual) {
        if (isWhole(expected) && isWhole(actual)) return number(expected).longValue() == number(actual).longValue();
        if (isNumber(expected) && isNumber(actual)) {
            double left = number(expected).doubleValue();
            double right = number(actual).doubleValue();
            return left == right || Double.isNaN(left) && Double.isNaN(right);
        }
        if (isArray(expected) && isArray(actual)) return sameElements(expected, actual);
        return Objects.equals(expected, actual);
    }

    static String difference(Object expected, Object actual, String what) {
        String wanted = show(expected);
        String found = show(actual);
        String difference = what + " should be " + wanted + ", but is " + found;
        if (!wanted.equals(found)) return difference;
        return difference + ", which prints the same but is not equal to it";
    }

    private static boolean sameElements(Object expected, Object actual) {
        if (Array.getLength(expected) != Array.getLength(actual)) return false;
        for (int i = 0; i < Array.getLength(expected); i++) {
            if (!same(Array.get(expected, i), Array.get(actual, i))) return false;
        }
        return true;
    }

    private static String show(Object value) {
        if (value instanceof String text) return '"' + text.replace("\n", "\\n") + '"';
        if (value instanceof Character) return "'" + value + "'";
        if (!isArray(value)) return String.valueOf(value);
        var elements = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < Array.getLength(value); i++) elements.add(show(Array.get(value, i)));
        return elements.toString();
    }

    private static boolean isWhole(Object value) {
        return value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte
                || value instanceof Character;
    }

    private static boolean isNumber(Object value) {
        return isWhole(value) || value instanceof Double || value instanceof Float;
    }

    private static Number number(Object value) {
        return value instanceof Character character ? Integer.valueOf(character) : (Number) value;
    }

    private static boolean isArray(Object value) {
        return value != null && value.getClass().isArray();
    }
}
