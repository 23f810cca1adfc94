package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.attempt;

import bank.Account;
import bank.Auditor;
import encap.Test;
import java.util.List;
import java.util.function.Consumer;

class HookTest {
    private static final class OtherFirm extends Auditor {
        OtherFirm(Account account) {
            super(account);
        }

        List<Long> look() {
            return amounts();
        }
    }

    @Test("any subclass sees the deposits so far, oldest first")
    void shows() {
        Account account = new Account();
        OtherFirm firm = new OtherFirm(account);
        assertEquals(List.of(), firm.look(), "amounts() for a new account");
        account.deposit(700);
        account.deposit(30);
        assertEquals(List.of(700L, 30L), firm.look(),
                "amounts() after later deposits of 700 and 30");
    }

    @Test("no subclass can change the books through amounts()")
    void readsOnly() {
        survives("add(5L)", list -> list.add(5L));
        survives("set(0, 5L)", list -> list.set(0, 5L));
        survives("clear()", List::clear);
        survives("iterator().remove()", list -> {
            var iterator = list.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    @Test("two auditors share nothing (a static field is shared by all)")
    void separate() {
        Account account = new Account();
        account.deposit(700);
        OtherFirm first = new OtherFirm(account);
        new OtherFirm(new Account());
        assertEquals(List.of(700L), first.look(),
                "amounts(), after another account got an auditor,");
    }

    private static void survives(String call, Consumer<List<Long>> attack) {
        Account account = new Account();
        account.deposit(700);
        account.deposit(30);
        OtherFirm firm = new OtherFirm(account);
        attempt(() -> attack.accept(firm.look()));
        assertEquals(730, account.balance(),
                "the balance after amounts()." + call);
        assertEquals(List.of(700L, 30L), firm.look(),
                "the list of deposits after amounts()." + call);
    }
}
