package sample;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.attempt;

import encap.Test;
import java.util.List;

/** The warm-up kata's tests. */
final class WalletTest {
    @Test("adds coins")
    void adds() {
        var wallet = new Wallet(1);
        wallet.add(2);
        assertEquals(3, wallet.coins(), "the coins in " + wallet);
    }

    @Test("refuses a debt")
    void refuses() {
        assertThrows(IllegalArgumentException.class, () -> new Wallet(-1), "new Wallet(-1)");
    }

    @Test("keeps its entries")
    void keeps() {
        var wallet = new Wallet(1);
        attempt(() -> wallet.entries().clear());
        assertEquals(List.of(1L), wallet.entries().stream().map(Wallet.Entry::amount).toList(), "the amounts");
    }
}
