package road;

public class TrafficLight {
    private String colour = "red";

    public String getColour() {
        return colour;
    }

    public void next() {
        if (colour.equals("red")) {
            colour = "green";
        } else if (colour.equals("green")) {
            colour = "amber";
        } else if (colour.equals("amber")) {
            colour = "red";
        } else {
            throw new IllegalStateException("Repair the light first.");
        }
    }

    public void reportFault() {
        colour = "flashing";
    }

    public void repair() {
        colour = "red";
    }
}
