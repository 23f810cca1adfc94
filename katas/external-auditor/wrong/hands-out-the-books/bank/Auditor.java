package bank;

import java.util.List;

public class Auditor {
    private final Account account;

    protected Auditor(Account account) {
        this.account = account;
    }

    protected List<Long> amounts() {
        return account.ledger().entries();
    }
}
