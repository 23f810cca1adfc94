package library.kiosk;

import library.stock.Item;

class Dvd extends Item {
    Dvd(String title) {
        super(title);
    }

    private int loanDays() {
        return 7;
    }
}
