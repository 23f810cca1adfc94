package club;

import java.math.BigDecimal;
import java.math.RoundingMode;

public class Fund {
    private BigDecimal held = BigDecimal.ZERO;

    public void add(double dollars) {
        held = held.add(exact(dollars));
    }

    public void spend(double dollars) {
        BigDecimal left = held.subtract(exact(dollars));
        if (left.signum() < 0) {
            throw new IllegalStateException("The fund holds too little.");
        }
        held = left;
    }

    public boolean canAfford(double dollars) {
        return held.compareTo(exact(dollars)) >= 0;
    }

    public double getDollars() {
        return held.doubleValue();
    }

    private static BigDecimal exact(double dollars) {
        if (Double.isNaN(dollars) || dollars < 0.01 || dollars > 1e6) {
            throw new IllegalArgumentException("Out of range: " + dollars);
        }
        return BigDecimal.valueOf(dollars).setScale(2, RoundingMode.HALF_UP);
    }
}
