package bank;

import java.util.List;

public class Auditor {
    private final List<Long> amounts;

    protected Auditor(Account account) {
        amounts = List.copyOf(account.ledger().entries());
    }

    protected List<Long> amounts() {
        return amounts;
    }
}
