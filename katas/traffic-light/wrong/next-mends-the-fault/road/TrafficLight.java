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
        } else {
            colour = "red";
        }
    }

    public void reportFault() {
        colour = "flashing";
    }

    public void repair() {
        if (!colour.equals("flashing")) {
            throw new IllegalStateException("The light is not broken.");
        }
        colour = "red";
    }
}
