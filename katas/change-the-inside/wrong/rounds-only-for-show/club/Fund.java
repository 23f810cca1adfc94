package club;

public class Fund {
    private double total; // in dollars

    public void add(double dollars) {
        check(dollars);
        total += dollars;
    }

    public void spend(double dollars) {
        if (!canAfford(dollars)) {
            throw new IllegalStateException("The fund holds too little.");
        }
        total -= dollars;
    }

    public boolean canAfford(double dollars) {
        check(dollars);
        return total >= dollars;
    }

    public double getDollars() {
        return Math.round(total * 100) / 100.0;
    }

    private void check(double dollars) {
        if (!(dollars >= 0.01 && dollars <= 1_000_000)) {
            throw new IllegalArgumentException("Use 0.01 to 1,000,000.");
        }
    }
}
