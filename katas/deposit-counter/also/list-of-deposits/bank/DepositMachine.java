package bank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

public class DepositMachine {
    private static final Pattern MONEY = Pattern.compile("\\d+(\\.\\d\\d?)?");
    private static final BigDecimal MOST = new BigDecimal(10_000);

    private final List<BigDecimal> accepted = new ArrayList<>();

    public void deposit(String amount) {
        if (!MONEY.matcher(String.valueOf(amount)).matches()) {
            throw new IllegalArgumentException("Not an amount: " + amount);
        }
        BigDecimal dollars = new BigDecimal(amount);
        if (dollars.signum() == 0 || dollars.compareTo(MOST) > 0) {
            throw new IllegalArgumentException("Out of range: " + amount);
        }
        accepted.add(dollars);
    }

    public long getBalance() {
        long cents = 0;
        for (BigDecimal dollars : accepted) {
            cents += dollars.movePointRight(2).longValueExact();
        }
        return cents;
    }

    public int getDepositCount() {
        return accepted.size();
    }
}
