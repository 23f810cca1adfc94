package checks;

import static encap.Assert.assertClose;
import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import map.Point;

/** Uses a point as the editor does, so one missing method fails one test. */
class PointTest {
    private static final Map<String, PropertyDescriptor> FOUND = introspect();

    @Test("the editor can read and write x")
    void x() {
        editable("x", int.class, 0, -7);
    }

    @Test("the editor can read and write y")
    void y() {
        editable("y", int.class, 0, -12);
    }

    @Test("the editor can read and write visible")
    void visible() {
        editable("visible", boolean.class, true, false);
        assertEquals("isVisible", property("visible").getReadMethod().getName(),
            "the name of the getter for visible");
    }

    @Test("the editor can read and write label")
    void label() {
        editable("label", String.class, "", "Treasure");
    }

    @Test("a null label is refused, and the old one is kept")
    void refusesNull() {
        Point point = new Point();
        write(point, "label", "Camp");
        assertThrows(IllegalArgumentException.class,
            () -> write(point, "label", null), "setLabel(null)");
        assertEquals("Camp", read(point, "label"),
            "the label after the refused setLabel(null)");
    }

    @Test("distance is a read-only property")
    void distanceIsReadOnly() {
        assertTrue(property("distance").getWriteMethod() == null,
            "The editor offers to change distance. Remove its setter.");
    }

    @Test("distance follows the point as it moves")
    void distanceFollows() {
        hasType("distance", double.class);
        Point point = new Point();
        assertClose(0, distance(point), "the distance to (0, 0)");
        write(point, "x", -3);
        assertClose(3, distance(point), "the distance to (-3, 0)");
        write(point, "y", 4);
        assertClose(5, distance(point), "the distance to (-3, 4)");
        write(point, "x", 300_000);
        write(point, "y", 400_000);
        assertClose(500_000, distance(point),
            "the distance to (300000, 400000), too far to square in an int,");
    }

    private static void editable(
            String name, Class<?> type, Object first, Object second) {
        hasType(name, type);
        Point point = new Point();
        Point other = new Point();
        assertEquals(first, read(point, name), name + " in a new point");
        write(point, name, second);
        assertEquals(second, read(point, name), name + " after it was set");
        assertEquals(first, read(other, name), name + " in another point");
        write(point, name, first);
        assertEquals(first, read(point, name), name + " after it was set back");
    }

    private static void hasType(String name, Class<?> type) {
        assertTrue(property(name).getPropertyType() == type,
            "The property " + name + " should have the type "
                + type.getSimpleName() + ".");
    }

    private static double distance(Point point) {
        return (Double) read(point, "distance");
    }

    private static Object read(Point point, String name) {
        Method getter = property(name).getReadMethod();
        assertTrue(getter != null, "The editor cannot read " + name
            + ". It needs a public getter with no parameters. One that starts "
            + "with \"is\" must return boolean, with a small b.");
        return call(getter, point);
    }

    private static void write(Point point, String name, Object value) {
        Method setter = property(name).getWriteMethod();
        assertTrue(setter != null, "The editor cannot change " + name
            + ". It needs a public void setter that takes the getter's type.");
        call(setter, point, new Object[] {value});
    }

    private static Object call(Method method, Point point, Object... values) {
        try {
            return method.invoke(point, values);
        } catch (InvocationTargetException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            if (wrapper.getCause() instanceof RuntimeException exception) {
                throw exception;
            }
            throw new IllegalStateException(wrapper.getCause());
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(hidden);
        }
    }

    private static PropertyDescriptor property(String name) {
        assertTrue(FOUND.containsKey(name), "The editor finds no property "
            + "called " + name + ". Add a public getter named after it.");
        return FOUND.get(name);
    }

    private static Map<String, PropertyDescriptor> introspect() {
        Map<String, PropertyDescriptor> found = new HashMap<>();
        try {
            for (PropertyDescriptor property : Introspector
                    .getBeanInfo(Point.class).getPropertyDescriptors()) {
                found.put(property.getName(), property);
            }
        } catch (IntrospectionException problem) {
            throw new IllegalStateException(problem);
        } finally {
            // Its cache would keep each saved version of Point in memory.
            Introspector.flushCaches();
        }
        return found;
    }
}
