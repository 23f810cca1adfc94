package road;

public class RushHour {
    public static void main(String[] args) {
        TrafficLight light = new TrafficLight();
        light.setColour("green");
        show(light, "A lorry full of eggs picks up speed.");
        light.setColour("red");
        show(light, "No amber! It stamps on the brakes. Omelette.");
        light.setColour("flashing");
        show(light, "The light is hit, and an engineer climbs up to it.");
        light.setColour("green");
        show(light, "Off goes the traffic, with the ladder in the road.");
        System.out.println("The setter was happy with every one of these.");
    }

    private static void show(TrafficLight light, String event) {
        System.out.printf("%-11s%s%n", "[" + light.getColour() + "]", event);
    }
}
