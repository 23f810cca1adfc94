package library.kiosk;

import library.loans.Desk;
import library.stock.Catalog;

public class Kiosk {
    private final Desk desk = new Desk(openingStock());

    public int borrow(String title, int today) {
        return desk.lend(title, today);
    }

    public void giveBack(String title, int today) {
        desk.takeBack(title, today);
    }

    public long finesOwed() {
        return desk.fines();
    }

    private static Catalog openingStock() {
        Catalog catalog = new Catalog();
        catalog.addBook("Emma");
        catalog.addBook("Dracula");
        catalog.add(new Dvd("Metropolis"));
        return catalog;
    }
}
