package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertFalse;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;

import encap.Test;
import post.api.PostOffice;
import post.api.parcels.Parcel;
import post.api.parcels.Zone;

class PostOfficeTest {
    @Test("a caller outside the module pays by weight and zone")
    void charges() {
        PostOffice office = new PostOffice();
        office.send(new Parcel(1), Zone.HOME);
        assertEquals(1, office.takings(), "takings() for 1 gram sent home");
        office.send(new Parcel(20_000), Zone.ABROAD);
        assertEquals(60_001, office.takings(),
                "takings() after 20000 more grams sent abroad");
    }

    @Test("each parcel gets its own label, which any office accepts")
    void labels() {
        PostOffice office = new PostOffice();
        String first = office.send(new Parcel(500), Zone.HOME);
        String second = office.send(new Parcel(500), Zone.HOME);
        assertFalse(first.equals(second), "Two parcels got the same label.");
        assertTrue(new PostOffice().accepts(first),
                "A label that was paid for was turned down.");
        assertFalse(office.accepts("HOME-0"), "A made-up label was accepted.");
    }

    @Test("a parcel still weighs 1 to 20,000 grams")
    void weights() {
        for (int bad : new int[] {0, -1, 20_001}) {
            assertThrows(IllegalArgumentException.class,
                    () -> new Parcel(bad), "new Parcel(" + bad + ")");
        }
    }

    @Test("each office has its own takings (a static field is shared by all)")
    void separate() {
        PostOffice quiet = new PostOffice();
        new PostOffice().send(new Parcel(500), Zone.HOME);
        assertEquals(0, quiet.takings(), "takings() where nothing was sent");
    }
}
