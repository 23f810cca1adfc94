package client.audit;

import bank.Account;
import bank.Auditor;
import java.util.List;

public class ExternalAuditor extends Auditor {
    public ExternalAuditor(Account account) {
        super(account);
    }

    public int countOver(long cents) {
        int count = 0;
        for (long amount : amounts()) {
            if (amount > cents) {
                count++;
            }
        }
        return count;
    }

    @Override
    protected List<Long> amounts() {
        return super.amounts();
    }
}
