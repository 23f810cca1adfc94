package reader;

import library.kiosk.Kiosk;
import library.loans.Desk;
import library.stock.Catalog;
import library.stock.Item;

class Reader {
    long visit(Desk desk, Catalog catalog, Item item) {
        Kiosk kiosk = new Kiosk();
        int due = kiosk.borrow("Emma", 0);
        kiosk.giveBack("Emma", due);

        Object behind = kiosk.desk; // deny: a reader can get behind the kiosk
        desk.fines = 0; // deny: a reader can overwrite the fines
        desk.setFines(0); // deny: an unused setter cancels any fine
        Object shelves = catalog.items; // deny: a reader can empty the shelves
        item.out = false; // deny: a reader can mark a loan as returned
        item.loanDays(); // deny: anyone can call a hook meant for subclasses
        library.loans.Loan loan; // deny: other packages can depend on Loan
        library.stock.Book book; // deny: other packages can depend on Book
        library.kiosk.Dvd dvd; // deny: other packages can depend on Dvd
        return kiosk.finesOwed();
    }
}
