package post.money;

public final class Till {
    private long cents;

    public void take(long amount) {
        cents += amount;
    }

    public long total() {
        return cents;
    }
}
