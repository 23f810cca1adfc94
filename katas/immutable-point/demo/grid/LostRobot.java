package grid;

public class LostRobot {
    public static void main(String[] args) {
        Point charger = new Point(0, 0);
        Robot robot = new Robot(charger);
        Robot sleeper = new Robot(charger);
        show("Two robots start at the charger:", charger);

        robot.move(7, 3);
        show("One rolls off to", robot.getPosition());
        robot.goHome();
        show("It goes home, and ends up at", robot.getPosition());
        show("The other never woke, and is at", sleeper.getPosition());
        show("The charger, bolted to the wall, is at", charger);
    }

    private static void show(String event, Point point) {
        System.out.printf("%-39s(%d, %d)%n", event, point.getX(), point.getY());
    }
}
