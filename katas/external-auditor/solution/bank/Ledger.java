package bank;

import java.util.ArrayList;
import java.util.List;

class Ledger {
    private final List<Long> entries = new ArrayList<>();

    void add(long cents) {
        entries.add(cents);
    }

    List<Long> entries() {
        return entries;
    }
}
