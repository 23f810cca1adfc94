package cafe;

public class Grinder {
    public String grind() {
        return "12 g of coffee";
    }
}
