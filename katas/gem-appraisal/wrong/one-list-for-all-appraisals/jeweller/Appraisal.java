package jeweller;

import java.util.ArrayList;
import java.util.List;

public final class Appraisal {
    private static List<Gem> gems;

    public Appraisal(List<Gem> gems) {
        if (gems == null || gems.isEmpty()) {
            throw new IllegalArgumentException("Give at least one gem.");
        }
        for (Gem gem : gems) {
            if (gem == null) {
                throw new IllegalArgumentException("A gem is missing.");
            }
        }
        Appraisal.gems = deepCopy(gems);
    }

    public List<Gem> gems() {
        return deepCopy(gems);
    }

    public Gem heaviest() {
        Gem best = gems.get(0);
        for (Gem gem : gems) {
            if (gem.carats() > best.carats()) {
                best = gem;
            }
        }
        return new Gem(best);
    }

    public int totalCarats() {
        int total = 0;
        for (Gem gem : gems) {
            total += gem.carats();
        }
        return total;
    }

    private static List<Gem> deepCopy(List<Gem> gems) {
        List<Gem> copies = new ArrayList<>();
        for (Gem gem : gems) {
            copies.add(new Gem(gem));
        }
        return copies;
    }
}
