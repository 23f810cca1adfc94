package bank;

import java.util.List;

public class Auditor {
    private static Account account;

    protected Auditor(Account account) {
        Auditor.account = account;
    }

    protected List<Long> amounts() {
        return List.copyOf(account.ledger().entries());
    }
}
