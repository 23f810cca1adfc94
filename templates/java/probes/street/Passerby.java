package street;

import shop.Shelf;

class Passerby {
    void pass(Shelf shelf) {
        shelf.sell();
        shelf.stock = -1; // deny: anyone can set the stock
    }
}
