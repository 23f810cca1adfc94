package shop;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;

import encap.Test;

class ShelfTest {
    @Test("a sale takes one off the stock")
    void sells() {
        var shelf = new Shelf();
        shelf.sell();
        assertEquals(1, shelf.stock(), "the stock");
    }

    @Test("an empty shelf refuses to sell")
    void refuses() {
        var shelf = new Shelf();
        shelf.sell();
        shelf.sell();
        assertThrows(IllegalStateException.class, shelf::sell, "a third sale");
        assertEquals(0, shelf.stock(), "the stock");
    }
}
