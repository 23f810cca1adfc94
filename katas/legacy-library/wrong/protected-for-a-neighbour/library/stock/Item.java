package library.stock;

public abstract class Item {
    private final String title;
    private boolean out;

    protected Item(String title) {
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

    protected int loanDays() {
        return 21;
    }

    protected boolean hasTitle(String wanted) {
        return title.equalsIgnoreCase(wanted);
    }
}
