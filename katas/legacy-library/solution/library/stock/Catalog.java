package library.stock;

import java.util.ArrayList;
import java.util.List;

public class Catalog {
    private final List<Item> items = new ArrayList<>();

    public void add(Item item) {
        items.add(item);
    }

    public void addBook(String title) {
        add(new Book(title));
    }

    public Item find(String title) {
        for (Item item : items) {
            if (item.hasTitle(title)) {
                return item;
            }
        }
        throw new IllegalArgumentException("We do not have " + title + ".");
    }
}
