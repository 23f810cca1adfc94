package cafe.machine;

public class CoffeeMachine {
    private final Tank tank = new Tank();
    private final Grinder grinder = new Grinder();
    private final Boiler boiler = new Boiler();

    public String brew() {
        if (tank.isEmpty()) {
            throw new IllegalStateException("Refill the tank first.");
        }
        return grinder.grind() + " in " + boiler.heat(tank.draw());
    }

    public boolean needsWater() {
        return tank.isEmpty();
    }

    public void refill() {
        tank.fill();
    }

    public Boiler getBoiler() {
        return boiler;
    }
}
