package jeweller;

import java.util.List;

class Forger {
    int visit() {
        Gem ruby = new Gem("ruby", 2).recut(1);
        Appraisal appraisal = new Appraisal(List.of(ruby));
        List<Gem> shown = appraisal.gems();
        String name = appraisal.heaviest().name();

        ruby.carats = -1; // deny: anyone can overwrite a gem's weight
        Object loot = appraisal.gems; // deny: anyone can grab the appraisal's own gems
        return appraisal.totalCarats() + ruby.carats();
    }
}
