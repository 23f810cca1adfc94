package post.api.parcels;

public record Parcel(int grams) {
    public Parcel {
        if (grams < 1 || grams > 20_000) {
            throw new IllegalArgumentException("Use 1 to 20,000 grams.");
        }
    }
}
