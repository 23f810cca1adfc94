package shop;

import post.api.PostOffice;
import post.api.parcels.Parcel;
import post.api.parcels.Zone;

class Shop {
    boolean ship() {
        PostOffice office = new PostOffice();
        String label = office.send(new Parcel(500), Zone.ABROAD);

        post.internal.Labels.print(Zone.ABROAD); // deny: a shop can print labels without paying
        return office.accepts(label);
    }
}
