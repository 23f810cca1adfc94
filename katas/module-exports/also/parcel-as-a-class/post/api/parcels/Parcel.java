package post.api.parcels;

public final class Parcel {
    private final int grams;

    public Parcel(int grams) {
        if (grams < 1 || grams > 20_000) {
            throw new IllegalArgumentException("Use 1 to 20,000 grams.");
        }
        this.grams = grams;
    }

    public int grams() {
        return grams;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Parcel parcel && parcel.grams == grams;
    }

    @Override
    public int hashCode() {
        return grams;
    }

    @Override
    public String toString() {
        return "Parcel[grams=" + grams + "]";
    }
}
