package street;

import shop.Shelf;

public class Demo {
    public static void main(String[] args) {
        var shelf = new Shelf();
        shelf.stock = -40;
        System.out.println("The shelf holds " + shelf.stock() + " jars.");
    }
}
