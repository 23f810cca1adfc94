package library.loans;

import library.stock.Item;

final class Loan {
    private final Item item;
    private final int due;

    Loan(Item item, int due) {
        this.item = item;
        this.due = due;
    }

    /** Puts the item back, and returns the fine in cents. */
    long close(int today) {
        item.checkIn();
        return today > due ? (today - due) * 25L : 0;
    }
}
