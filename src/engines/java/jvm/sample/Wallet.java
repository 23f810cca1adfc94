package sample;

import java.util.ArrayList;
import java.util.List;

/** The learner's part of the small kata on which the engine warms up. */
public final class Wallet {
    public record Entry(String note, long amount) {}

    private enum State { OPEN, CLOSED }

    long coins;
    private final List<Entry> entries = new ArrayList<>();
    private State state = State.OPEN;

    public Wallet(long coins) {
        add(coins);
    }

    public void add(long amount) {
        if (amount <= 0 || state != State.OPEN) throw new IllegalArgumentException("cannot add " + amount);
        coins = Math.addExact(coins, amount);
        entries.add(new Entry("added", amount));
    }

    public long coins() {
        return coins;
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    @Override
    public String toString() {
        double total = 0;
        for (Entry entry : entries) total += entry.amount();
        return String.format("%.2f", total);
    }
}
