package post.api;

import post.api.parcels.Zone;
import post.internal.Labels;

public final class Counter {
    public String label(Zone zone) {
        return Labels.print(zone);
    }
}
