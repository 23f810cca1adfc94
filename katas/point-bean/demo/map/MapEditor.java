package map;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;

public class MapEditor {
    public static void main(String[] args) throws Exception {
        Point point = new Point();
        point.setX(3);
        point.y = 4;
        point.text = "Treasure";
        System.out.println("You click on the point Treasure, at (3, 4).");
        System.out.println("The editor's form shows all that it can find:");
        for (PropertyDescriptor property : Introspector
                .getBeanInfo(Point.class, Object.class)
                .getPropertyDescriptors()) {
            Object value = property.getReadMethod().invoke(point);
            System.out.println("  " + property.getName() + " = " + value);
        }

        System.out.println("The public fields are invisible to the editor.");
        point.text = null;
        System.out.println("Any other code can reach them, though:");
        System.out.println("  the map now says \"" + point.text + "\".");
    }
}
