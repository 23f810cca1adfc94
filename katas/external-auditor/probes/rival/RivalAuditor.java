package rival;

import bank.Account;
import bank.Auditor;
import java.util.List;

class RivalAuditor extends Auditor {
    RivalAuditor(Account account) {
        super(account);
    }

    List<Long> inspect(Auditor someoneElse) {
        ledger(); // deny: a subclass can get at the ledger itself
        someoneElse.amounts(); // deny: one firm can use another firm's hook
        return amounts();
    }
}
