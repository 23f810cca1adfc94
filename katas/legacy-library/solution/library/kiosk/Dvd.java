package library.kiosk;

import library.stock.Item;

class Dvd extends Item {
    Dvd(String title) {
        super(title);
    }

    @Override
    protected int loanDays() {
        return 7;
    }
}
