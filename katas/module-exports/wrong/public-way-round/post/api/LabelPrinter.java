package post.api;

import post.api.parcels.Zone;
import post.internal.Labels;

public final class LabelPrinter {
    public String print(Zone zone) {
        return Labels.print(zone);
    }
}
