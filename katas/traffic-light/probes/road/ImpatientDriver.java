package road;

class ImpatientDriver {
    String visit() {
        TrafficLight light = new TrafficLight();
        light.next();
        light.reportFault();
        light.repair();

        light.setColour("green"); // deny: anyone can jump to any colour
        light.colour = null; // deny: anyone can overwrite the colour
        return light.getColour();
    }
}
