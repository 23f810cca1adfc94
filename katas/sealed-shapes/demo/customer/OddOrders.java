package customer;

import glass.Glazier;
import glass.Shape;
import glass.Square;

public class OddOrders {
    private static class Blob implements Shape {
        @Override
        public double area() {
            return 1;
        }
    }

    private static class Refund extends Square {
        Refund() {
            super(100);
        }

        @Override
        public double area() {
            return -super.area();
        }
    }

    public static void main(String[] args) {
        order("A square metre of glass", new Square(100));
        order("The same, from a subclass", new Refund());
        order("A shape nobody planned for", new Blob());
    }

    private static void order(String what, Shape pane) {
        try {
            long cents = new Glazier().price(pane);
            System.out.printf("%-28s costs %d cents.%n", what, cents);
        } catch (IllegalArgumentException unknown) {
            System.out.printf("%-28s stops the till.%n", what);
        }
    }
}
