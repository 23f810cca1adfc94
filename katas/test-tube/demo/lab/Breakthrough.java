package lab;

public class Breakthrough {
    public static void main(String[] args) {
        System.out.println("10 cells, 100 food and 3 hours should give 80.");
        System.out.println("The controller reports "
            + new Controller().runExperiment(10, 100, 3) + ".");

        System.out.println("A student tries a tube with no food at all,");
        System.out.println("and skips the step that looked dull.");
        TestTube tube = new TestTube();
        tube.setFood(0);
        tube.fill();
        for (int hour = 0; hour < 20; hour++) {
            tube.divide();
        }
        System.out.println("Headline: " + tube.alive + " cells live on air!");
    }
}
