package library.stock;

class Book extends Item {
    Book(String title) {
        super(title);
    }
}
