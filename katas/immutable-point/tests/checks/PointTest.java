package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import encap.Test;
import grid.Point;
import grid.Robot;

class PointTest {
    @Test("withX gives a changed point, and leaves the original alone")
    void withX() {
        Point point = new Point(1, 2);
        isAt(-9, 2, point.withX(-9), "the result of withX(-9) on (1, 2)");
        isAt(1, 2, point, "the original after withX(-9)");
    }

    @Test("withY gives a changed point, and leaves the original alone")
    void withY() {
        Point point = new Point(1, 2);
        isAt(1, -9, point.withY(-9), "the result of withY(-9) on (1, 2)");
        isAt(1, 2, point, "the original after withY(-9)");
    }

    @Test("translate gives a moved point, and leaves the original alone")
    void translates() {
        Point point = new Point(1, 2);
        Point moved = point.translate(10, -20);
        isAt(1, 2, point, "the original after translate(10, -20)");
        point.translate(5, 5);
        isAt(11, -18, moved, "the result of translate(10, -20) on (1, 2)");
    }

    @Test("a sum too big for an int is refused, with nothing half changed")
    void refusesOverflow() {
        Point point = new Point(1, -2);
        assertThrows(ArithmeticException.class,
            () -> point.translate(Integer.MAX_VALUE, 0),
            "translate(Integer.MAX_VALUE, 0) on (1, -2)");
        assertThrows(ArithmeticException.class,
            () -> point.translate(5, Integer.MIN_VALUE),
            "translate(5, Integer.MIN_VALUE) on (1, -2)");
        isAt(1, -2, point, "the point after a refused translate");
    }

    @Test("a robot moves, and finds its way home")
    void goesHome() {
        Robot robot = new Robot(new Point(1, 2));
        robot.move(7, 3);
        robot.move(1, 1);
        isAt(9, 6, robot.getPosition(),
            "a robot from (1, 2) after move(7, 3) and move(1, 1)");
        isAt(1, 2, robot.getHome(), "its home after it moved");
        robot.goHome();
        isAt(1, 2, robot.getPosition(), "the robot after goHome()");
    }

    @Test("two robots can share one home")
    void shares() {
        Point charger = new Point(0, 0);
        Robot robot = new Robot(charger);
        Robot sleeper = new Robot(charger);
        robot.move(7, 3);
        isAt(0, 0, sleeper.getPosition(), "the robot that did not move");
        isAt(0, 0, charger, "the point that both were given");
    }

    @Test("each robot has a home of its own")
    void keepsItsOwnHome() {
        Robot first = new Robot(new Point(1, 2));
        Robot second = new Robot(new Point(8, 9));
        isAt(1, 2, first.getHome(),
            "the first robot's home, once a second robot is made,");
        isAt(8, 9, second.getHome(), "the second robot's home");
    }

    private static void isAt(int x, int y, Point point, String what) {
        assertEquals("(" + x + ", " + y + ")",
            "(" + point.getX() + ", " + point.getY() + ")", what);
    }
}
