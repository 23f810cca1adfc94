package bank;

public class Auditor {
    private final Account account;

    public Auditor(Account account) {
        this.account = account;
    }

    public Ledger ledger() {
        return account.ledger();
    }
}
