package shop;

public class Shelf {
    public int stock = 2;

    public void sell() {
        stock--;
    }

    public int stock() {
        return stock;
    }
}
