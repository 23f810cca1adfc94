package road;

public class TrafficLight {
    private String colour = "red";

    public String getColour() {
        return colour;
    }

    public void setColour(String colour) {
        if (!"red".equals(colour) && !"green".equals(colour)
                && !"amber".equals(colour) && !"flashing".equals(colour)) {
            throw new IllegalArgumentException("No such colour: " + colour);
        }
        this.colour = colour;
    }

    public void next() {
        // TODO
    }

    public void reportFault() {
        // TODO
    }

    public void repair() {
        // TODO
    }
}
