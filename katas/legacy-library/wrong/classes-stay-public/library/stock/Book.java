package library.stock;

public class Book extends Item {
    Book(String title) {
        super(title);
    }
}
