package road;

enum Colour { RED, GREEN, AMBER, FLASHING }

public class TrafficLight {
    private Colour colour = Colour.RED;

    public String getColour() {
        return colour.name().toLowerCase(java.util.Locale.ROOT);
    }

    public void next() {
        colour = switch (colour) {
            case RED -> Colour.GREEN;
            case GREEN -> Colour.AMBER;
            case AMBER -> Colour.RED;
            case FLASHING -> throw new IllegalStateException("Broken.");
        };
    }

    public void reportFault() {
        colour = Colour.FLASHING;
    }

    public void repair() {
        if (colour != Colour.FLASHING) {
            throw new IllegalStateException("Not broken.");
        }
        colour = Colour.RED;
    }
}
