package bank;

import java.util.Collections;
import java.util.List;

public abstract class Auditor {
    private final List<Long> view;

    protected Auditor(Account account) {
        view = Collections.unmodifiableList(account.ledger().entries());
    }

    protected final List<Long> amounts() {
        return view;
    }
}
