package league;

import java.util.ArrayList;
import java.util.List;

public record Roster(String team, List<String> players) {
    public Roster(String team, List<String> players) {
        require(isName(team) && players != null);
        this.team = team.strip();
        this.players = new ArrayList<>();
        for (String player : players) {
            require(isName(player) && !this.players.contains(player));
            this.players.add(player);
        }
        require(!this.players.isEmpty() && this.players.size() <= 5);
    }

    @Override
    public List<String> players() {
        return new ArrayList<>(players);
    }

    public Roster with(String player) {
        List<String> copy = players();
        copy.add(player);
        return new Roster(team, copy);
    }

    private static boolean isName(String text) {
        return text != null && !text.isBlank();
    }

    private static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException("That roster is not valid.");
        }
    }
}
