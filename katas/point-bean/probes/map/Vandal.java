package map;

class Vandal {
    void visit() {
        Point point = new Point();
        point.setX(point.getX());

        point.x = 1; // deny: x can be changed without its setter
        point.y = 1; // deny: y can be changed without its setter
        point.visible = false; // deny: visible can be set without its setter
        point.text = null; // deny: anyone can make the label null
        point.setDistance(-1); // deny: anyone can make up a distance
    }
}
