package library.loans;

import library.stock.Item;

public class Loan {
    public static final long FINE_PER_DAY = 25;

    public final Item item;
    public final int due;

    public Loan(Item item, int due) {
        this.item = item;
        this.due = due;
    }

    public boolean isFor(Item other) {
        return item == other;
    }

    /** Puts the item back, and returns the fine in cents. */
    public long close(int today) {
        item.checkIn();
        return daysLate(today) * FINE_PER_DAY;
    }

    public int daysLate(int today) {
        return Math.max(0, today - due);
    }
}
