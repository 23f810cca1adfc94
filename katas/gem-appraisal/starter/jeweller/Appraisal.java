package jeweller;

import java.util.List;

public final class Appraisal {
    private final List<Gem> gems;

    public Appraisal(List<Gem> gems) {
        if (gems == null || gems.isEmpty()) {
            throw new IllegalArgumentException("Give at least one gem.");
        }
        for (Gem gem : gems) {
            if (gem == null) {
                throw new IllegalArgumentException("A gem is missing.");
            }
        }
        this.gems = List.copyOf(gems);
    }

    public List<Gem> gems() {
        return gems;
    }

    public Gem heaviest() {
        Gem best = gems.get(0);
        for (Gem gem : gems) {
            if (gem.carats() > best.carats()) {
                best = gem;
            }
        }
        return best;
    }

    public int totalCarats() {
        int total = 0;
        for (Gem gem : gems) {
            total += gem.carats();
        }
        return total;
    }
}
