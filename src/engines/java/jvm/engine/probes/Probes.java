package engine.probes;

import engine.diagnosis.Diagnostic;
import engine.javac.Javac;
import engine.javac.Place;
import engine.javac.Surroundings;
import engine.model.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compiles intruders against the learner's classes, so that no denied line affects the verdict on another. */
public final class Probes {
    public record Attempt(String file, int line, List<Diagnostic> errors, Place reached) {}

    public record Report(List<Attempt> attempts, List<Diagnostic> errors) {}

    private final Javac javac;
    private final Places places;
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Set<Place> denied = new LinkedHashSet<>();

    public Probes(Javac javac, Places places) {
        this.javac = javac;
        this.places = places;
    }

    public void add(String file, String text, List<Integer> deniedLines) {
        files.put(file, text);
        for (int line : deniedLines) denied.add(new Place(file, line));
    }

    public Report tryAgainst(Surroundings learner) {
        var attempts = new HashMap<Place, Attempt>();
        var errors = new ArrayList<Diagnostic>();
        learner.byModule(files).forEach((module, group) ->
                errors.addAll(judge(group, learner.inside(module), attempts)));
        return new Report(denied.stream().map(attempts::get).toList(), errors);
    }

    /**
     * Tries the denied lines together, and again without those that were refused, which usually settles them all in
     * two rounds. What is still in doubt is tried alone. Returns the errors on the other lines.
     */
    private List<Diagnostic> judge(Map<String, String> group, Surroundings surroundings, Map<Place, Attempt> attempts) {
        var open = new ArrayList<>(denied.stream().filter(line -> group.containsKey(line.file())).toList());
        Round round = compile(group, open, surroundings);
        for (List<Place> refused = round.refused(open); !refused.isEmpty(); refused = round.refused(open)) {
            for (Place line : refused) attempts.put(line, round.attempt(line));
            open.removeAll(refused);
            round = compile(group, open, surroundings);
        }
        boolean clean = round.errors().isEmpty();
        for (Place line : open) {
            attempts.put(line, (clean ? round : compile(group, List.of(line), surroundings)).attempt(line));
        }
        return (clean || open.isEmpty() ? round : compile(group, List.of(), surroundings)).errorsOfRightfulCallers();
    }

    private Round compile(Map<String, String> group, List<Place> kept, Surroundings surroundings) {
        var sources = new LinkedHashMap<String, String>();
        group.forEach((file, text) -> {
            String[] lines = text.split("\n", -1);
            for (int i = 0; i < lines.length; i++) {
                var line = new Place(file, i + 1);
                if (denied.contains(line) && !kept.contains(line)) lines[i] = "";
            }
            sources.put(file, String.join("\n", lines));
        });
        return new Round(javac.analyze(sources, surroundings), places);
    }
}
