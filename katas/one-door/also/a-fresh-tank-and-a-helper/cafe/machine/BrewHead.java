package cafe.machine;

class BrewHead {
    private final Grinder grinder = new Grinder();
    private final Boiler boiler = new Boiler();

    String pour(int ml) {
        return grinder.grind() + " in " + boiler.heat(ml);
    }
}
