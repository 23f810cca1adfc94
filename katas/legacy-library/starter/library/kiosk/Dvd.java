package library.kiosk;

import library.stock.Item;

public class Dvd extends Item {
    public Dvd(String title) {
        super(title);
    }

    public int loanDays() {
        return 7;
    }
}
