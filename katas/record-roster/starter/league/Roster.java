package league;

import java.util.List;

public record Roster(String team, List<String> players) {
    public Roster with(String player) {
        players.add(player);
        return new Roster(team, players);
    }
}
