package cafe;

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

    public Tank getTank() {
        return tank;
    }

    public Boiler getBoiler() {
        return boiler;
    }
}
