package post.api.parcels;

public enum Zone {
    HOME(1),
    ABROAD(3);

    private final int centsPerGram;

    Zone(int centsPerGram) {
        this.centsPerGram = centsPerGram;
    }

    public int centsPerGram() {
        return centsPerGram;
    }
}
