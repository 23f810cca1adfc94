package garden;

public class GardenJob {
    public static void main(String[] args) {
        Circle lawn = new Circle(5);
        Landscaper landscaper = new Landscaper();
        System.out.println("The job: a round lawn, 10 metres across.");
        System.out.printf("Turf costs 628. The landscaper charges %.0f.%n",
            landscaper.turfCost(lawn));
        System.out.printf("Edging costs 157. The landscaper charges %.0f.%n",
            landscaper.edgingCost(lawn));
        System.out.println("Will it fit a plot 6 metres wide? "
            + (landscaper.fits(lawn, 6) ? "\"Easily!\"" : "\"No.\""));

        lawn.setRadius(-5);
        System.out.printf("Someone sets the radius to -5. Turf is now %.0f.%n",
            landscaper.turfCost(lawn));
    }
}
