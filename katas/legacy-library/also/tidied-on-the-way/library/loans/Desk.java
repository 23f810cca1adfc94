package library.loans;

import java.util.HashMap;
import java.util.Map;
import library.stock.Catalog;
import library.stock.Item;

public final class Desk {
    private final Catalog catalog;
    private final Map<Item, Loan> open = new HashMap<>();
    private long owed;

    public Desk(Catalog catalog) {
        this.catalog = catalog;
    }

    public int lend(String title, int today) {
        Item item = catalog.find(title);
        int due = item.checkOut(today);
        open.put(item, new Loan(item, due));
        return due;
    }

    public void takeBack(String title, int today) {
        Loan loan = open.remove(catalog.find(title));
        if (loan == null) {
            throw new IllegalStateException("That is not on loan.");
        }
        owed += loan.close(today);
    }

    public long fines() {
        return owed;
    }
}
