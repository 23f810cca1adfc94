package bank;

import java.util.ArrayList;
import java.util.List;

public class Ledger {
    private final List<Long> entries = new ArrayList<>();

    public void add(long cents) {
        entries.add(cents);
    }

    public List<Long> entries() {
        return entries;
    }
}
