package grid;

class Gremlin {
    void visit(Robot robot) {
        Point home = robot.getHome();
        Point elsewhere = home.translate(1, 1).withX(2).withY(3);

        home.setX(99); // deny: anyone can move a shared point sideways
        home.setY(99); // deny: anyone can move a shared point up or down
        home.x = 99; // deny: anyone can overwrite a coordinate
        new Point(0, 0) {}; // deny: a subclass could be a point that moves
    }
}
