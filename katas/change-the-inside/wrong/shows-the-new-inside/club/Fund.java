package club;

public class Fund {
    private long cents;

    public void add(double dollars) {
        cents += toCents(dollars);
    }

    public void spend(double dollars) {
        if (!canAfford(dollars)) {
            throw new IllegalStateException("The fund holds too little.");
        }
        cents -= toCents(dollars);
    }

    public boolean canAfford(double dollars) {
        return cents >= toCents(dollars);
    }

    public long getCents() {
        return cents;
    }

    public double getDollars() {
        return cents / 100.0;
    }

    private long toCents(double dollars) {
        if (!(dollars >= 0.01 && dollars <= 1_000_000)) {
            throw new IllegalArgumentException("Use 0.01 to 1,000,000.");
        }
        return Math.round(dollars * 100);
    }
}
