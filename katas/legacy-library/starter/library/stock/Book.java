package library.stock;

public class Book extends Item {
    public Book(String title) {
        super(title);
    }
}
