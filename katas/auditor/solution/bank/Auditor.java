package bank;

public class Auditor {
    private static final int FREE_DEPOSITS = 3;
    private static final long FEE = 200;

    public void audit(Account account) {
        if (account.depositCount() > FREE_DEPOSITS) {
            account.chargeFee(FEE);
        }
    }
}
