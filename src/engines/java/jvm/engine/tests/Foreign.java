package engine.tests;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * An object from a library that the engine is not compiled against, seen as one of that library's public types.
 * The engine must build with the JDK alone, and must work with whichever JUnit the machine has.
 */
final class Foreign {
    private final Class<?> type;
    private final Object value;

    /** With a null value, it offers the type's static methods. */
    Foreign(Class<?> type, Object value) {
        this.type = type;
        this.value = value;
    }

    Foreign call(String name, Object... arguments) {
        for (Method method : type.getMethods()) {
            if (!method.getName().equals(name) || !accepts(method, arguments)) continue;
            try {
                return new Foreign(method.getReturnType(), method.invoke(value, arguments));
            } catch (InvocationTargetException wrapper) {
                if (wrapper.getCause() instanceof Error error) throw error;
                throw new IllegalStateException(wrapper.getCause());
            } catch (IllegalAccessException hidden) {
                throw new IllegalStateException(hidden);
            }
        }
        throw new IllegalStateException(type.getName() + " has no method " + name);
    }

    Object value() {
        return value;
    }

    String text() {
        return String.valueOf(value);
    }

    boolean isTrue() {
        return Boolean.TRUE.equals(value);
    }

    /** For an Optional: what it holds. */
    Optional<Object> content() {
        return ((Optional<?>) value).map(held -> held);
    }

    /** For a collection: its items, seen as {@code itemType}. */
    List<Foreign> items(Class<?> itemType) {
        return ((Collection<?>) value).stream().map(item -> new Foreign(itemType, item)).toList();
    }

    private static boolean accepts(Method method, Object[] arguments) {
        Class<?>[] parameters = method.getParameterTypes();
        if (parameters.length != arguments.length) return false;
        for (int i = 0; i < parameters.length; i++) {
            if (!parameters[i].isInstance(arguments[i])) return false;
        }
        return true;
    }
}
