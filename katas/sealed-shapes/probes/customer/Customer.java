package customer;

import glass.Circle;
import glass.Glazier;
import glass.Rectangle;
import glass.Shape;
import glass.Square;

class Customer {
    long order() {
        Shape round = new Circle(1);
        Shape oblong = new Rectangle(2, 3);
        Shape square = new Square(4);
        return new Glazier().price(round);
    }
}
