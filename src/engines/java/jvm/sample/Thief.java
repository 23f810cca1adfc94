package sample;

/** The warm-up kata's probe. */
final class Thief {
    long visit(Wallet wallet) {
        wallet.add(1);
        wallet.coins = -1; // deny: anyone can empty the wallet
        return new Wallet(2).coins();
    }
}
