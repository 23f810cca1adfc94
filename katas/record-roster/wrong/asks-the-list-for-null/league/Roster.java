package league;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

public record Roster(String team, List<String> players) {
    public Roster {
        checkName(team);
        if (players == null || players.isEmpty() || players.size() > 5) {
            throw new IllegalArgumentException("List 1 to 5 players.");
        }
        if (players.contains(null)) {
            throw new IllegalArgumentException("A player is missing.");
        }
        Set<String> seen = new HashSet<>();
        for (String player : players) {
            checkName(player);
            if (!seen.add(player)) {
                throw new IllegalArgumentException(player + " is there twice.");
            }
        }
        team = team.strip();
        players = List.copyOf(players);
    }

    public Roster with(String player) {
        List<String> longer = new ArrayList<>(players);
        longer.add(player);
        return new Roster(team, longer);
    }

    private static void checkName(String name) {
        if (name == null || name.isBlank()) {
            throw new IllegalArgumentException("A name is missing.");
        }
    }
}
