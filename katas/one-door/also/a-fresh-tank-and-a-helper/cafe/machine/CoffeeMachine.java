package cafe.machine;

public class CoffeeMachine {
    private Tank tank = new Tank();
    private final BrewHead head = new BrewHead();

    public String brew() {
        if (needsWater()) {
            throw new IllegalStateException("Refill the tank first.");
        }
        return head.pour(tank.draw());
    }

    public boolean needsWater() {
        return tank.isEmpty();
    }

    public void refill() {
        tank = new Tank();
    }
}
