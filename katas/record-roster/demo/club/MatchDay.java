package club;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import league.Roster;

public class MatchDay {
    public static void main(String[] args) {
        List<String> sheet =
                new ArrayList<>(List.of("Ada", "Bo", "Cy", "Di", "Ed"));
        Roster roster = new Roster("Owls", sheet);
        Set<Roster> approved = new HashSet<>();
        approved.add(roster);
        tell("The league approves a roster.", roster, approved);
        sheet.add("Ringer");
        tell("The coach adds to her own sheet.", roster, approved);
    }

    private static void tell(String event, Roster roster, Set<Roster> files) {
        System.out.println(event);
        System.out.println("    " + roster);
        System.out.println("    found in the files: " + files.contains(roster));
    }
}
