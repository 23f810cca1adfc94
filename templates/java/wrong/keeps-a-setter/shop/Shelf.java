package shop;

public class Shelf {
    private int stock = 2;

    public void sell() {
        if (stock == 0) {
            throw new IllegalStateException("sold out");
        }
        stock--;
    }

    public int stock() {
        return stock;
    }

    public void setStock(int stock) {
        this.stock = stock;
    }
}
