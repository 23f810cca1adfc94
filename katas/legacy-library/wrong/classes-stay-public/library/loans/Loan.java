package library.loans;

import library.stock.Item;

public class Loan {
    private static final long FINE_PER_DAY = 25;

    private final Item item;
    private final int due;

    Loan(Item item, int due) {
        this.item = item;
        this.due = due;
    }

    boolean isFor(Item other) {
        return item == other;
    }

    /** Puts the item back, and returns the fine in cents. */
    long close(int today) {
        item.checkIn();
        return daysLate(today) * FINE_PER_DAY;
    }

    private int daysLate(int today) {
        return Math.max(0, today - due);
    }
}
