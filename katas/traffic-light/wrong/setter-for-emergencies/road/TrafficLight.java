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
        setColour("flashing");
    }

    public void setColour(String colour) {
        this.colour = colour;
    }

    public void repair() {
        if (!colour.equals("flashing")) {
            throw new IllegalStateException("The light is not broken.");
        }
        colour = "red";
    }
}
