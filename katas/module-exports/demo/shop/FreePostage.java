package shop;

import post.api.*;
import post.api.parcels.*;
import post.internal.*;

public class FreePostage {
    public static void main(String[] args) {
        PostOffice office = new PostOffice();
        String paid = office.send(new Parcel(500), Zone.ABROAD);
        tell("A shop pays for a label:", paid, office);
        tell("It prints its own:", Labels.print(Zone.ABROAD), office);
        tell("And another:", Labels.print(Zone.ABROAD), office);
    }

    private static void tell(String event, String label, PostOffice office) {
        System.out.printf("%-25s %s, accepted: %b, takings: %d%n",
                event, label, office.accepts(label), office.takings());
    }
}
