package post.api;

import post.api.parcels.Parcel;
import post.internal.Labels;
import post.internal.Zone;

public final class PostOffice {
    private long takings;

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
