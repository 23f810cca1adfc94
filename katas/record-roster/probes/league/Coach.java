package league;

import java.util.List;

class Coach {
    List<String> pick() {
        Roster roster = new Roster("Owls", List.of("Ada")).with("Bo");
        String name = roster.team();

        roster.players = null; // deny: anyone can swap the list of players
        class FakeRoster extends Roster { FakeRoster() { super("", null); } } // deny: a subclass can pose as a roster
        return roster.players();
    }
}
