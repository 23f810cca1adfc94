package fraud;

import java.util.List;
import jeweller.Appraisal;
import jeweller.Gem;

public class InsuranceClaim {
    public static void main(String[] args) {
        Gem ruby = new Gem("ruby", 2);
        Gem opal = new Gem("opal", 3);
        Appraisal appraisal = new Appraisal(List.of(ruby, opal));
        tell("A ruby and an opal are appraised.", appraisal);
        appraisal.heaviest().recut(40);
        tell("The owner asks to see the heaviest.", appraisal);
        appraisal.gems().get(1).recut(90);
        tell("He looks through the read-only list.", appraisal);
        ruby.recut(500);
        tell("At home, he still has the ruby.", appraisal);
    }

    private static void tell(String event, Appraisal appraisal) {
        System.out.printf("%-38s carats: %d%n", event, appraisal.totalCarats());
    }
}
