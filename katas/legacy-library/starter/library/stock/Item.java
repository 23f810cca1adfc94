package library.stock;

public abstract class Item {
    public final String title;
    public boolean out;

    public Item(String title) {
        this.title = title;
    }

    /** Returns the day on which it is due back. */
    public int checkOut(int today) {
        if (out) {
            throw new IllegalStateException(title + " is already out.");
        }
        out = true;
        return today + loanDays();
    }

    public void checkIn() {
        out = false;
    }

    public int loanDays() {
        return 21;
    }

    public boolean hasTitle(String wanted) {
        return title.equalsIgnoreCase(wanted);
    }
}
