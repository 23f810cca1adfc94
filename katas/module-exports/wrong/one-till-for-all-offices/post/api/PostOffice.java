package post.api;

import post.api.parcels.Parcel;
import post.api.parcels.Zone;
import post.internal.Labels;

public final class PostOffice {
    private static long takings;

    /** Charges for the parcel, and returns its label. */
    public String send(Parcel parcel, Zone zone) {
        takings += parcel.grams() * zone.centsPerGram();
        return Labels.print(zone);
    }

    /** Every post office accepts the labels of every other. */
    public boolean accepts(String label) {
        return Labels.isGenuine(label);
    }

    public long takings() {
        return takings;
    }
}
