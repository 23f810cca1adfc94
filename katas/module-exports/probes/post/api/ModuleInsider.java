package post.api;

import post.api.parcels.Zone;
import post.internal.Labels;

class ModuleInsider {
    boolean serve() {
        post.internal.Zone old; // deny: the old Zone is still in post.internal
        return Labels.isGenuine(Labels.print(Zone.HOME));
    }
}
