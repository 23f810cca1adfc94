package library.loans;

import java.util.ArrayList;
import java.util.List;
import library.stock.Catalog;
import library.stock.Item;

public class Desk {
    private final Catalog catalog;
    private final List<Loan> loans = new ArrayList<>();
    private long fines;

    public Desk(Catalog catalog) {
        this.catalog = catalog;
    }

    public int lend(String title, int today) {
        Item item = catalog.find(title);
        int due = item.checkOut(today);
        loans.add(new Loan(item, due));
        return due;
    }

    public void takeBack(String title, int today) {
        Loan loan = loanOf(catalog.find(title));
        loans.remove(loan);
        fines += loan.close(today);
    }

    public long fines() {
        return fines;
    }

    Loan loanOf(Item item) {
        for (Loan loan : loans) {
            if (loan.isFor(item)) {
                return loan;
            }
        }
        throw new IllegalStateException("That is not on loan.");
    }
}
