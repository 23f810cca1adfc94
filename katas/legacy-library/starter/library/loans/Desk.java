package library.loans;

import java.util.ArrayList;
import java.util.List;
import library.stock.Catalog;
import library.stock.Item;

public class Desk {
    public final Catalog catalog;
    public final List<Loan> loans = new ArrayList<>();
    public long fines;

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

    public void setFines(long cents) {
        fines = cents;
    }

    public Loan loanOf(Item item) {
        for (Loan loan : loans) {
            if (loan.isFor(item)) {
                return loan;
            }
        }
        throw new IllegalStateException("That is not on loan.");
    }
}
