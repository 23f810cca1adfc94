package glass;

class Apprentice {
    final class Blob implements Shape { public double area() { return -1; } } // deny: anyone can invent a new shape
    final class Oval extends Circle { Oval() { super(1); } } // deny: a subclass of Circle can lie about its area
    final class Strip extends Rectangle { Strip() { super(1, 1); } } // deny: a subclass of Rectangle can lie about its area
    final class Tile extends Square { Tile() { super(1); } } // deny: a subclass of Square can lie about its area
}
