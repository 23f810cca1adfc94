package engine.probes;

import engine.diagnosis.Diagnoser;
import engine.diagnosis.Diagnostic;
import engine.diagnosis.Refusal;
import engine.javac.Compilation;
import engine.javac.Place;
import engine.model.Places;
import engine.probes.Probes.Attempt;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One compilation of the probes. */
final class Round {
    /** What javac goes on to say of a subclass that it has refused already. */
    private static final Set<String> AFTERMATH = Set.of(
            "compiler.err.non.sealed.sealed.or.final.expected",
            "compiler.err.non.sealed.or.sealed.expected",
            "compiler.err.does.not.override.abstract");

    private final Compilation compilation;
    private final Places places;
    private final List<Diagnostic> errors;

    Round(Compilation compilation, Places places) {
        this.compilation = compilation;
        this.places = places;
        errors = new Diagnoser(compilation, places).all();
    }

    List<Diagnostic> errors() {
        return errors;
    }

    /** For a round with no denied line in it. */
    List<Diagnostic> errorsOfRightfulCallers() {
        return errors.isEmpty() ? errors : new Diagnoser(compilation, places).allInRightfulCaller();
    }

    /** Those of the lines that have refusals, and no other kind of error. */
    List<Place> refused(List<Place> lines) {
        return lines.stream().filter(line -> {
            List<Diagnostic> found = errorsOn(line);
            return !found.isEmpty() && found.stream().allMatch(error -> error.refusal() != null);
        }).toList();
    }

    Attempt attempt(Place line) {
        List<Diagnostic> found = errorsOn(line);
        if (!found.isEmpty()) return new Attempt(line.file(), line.line(), found, null);
        var reading = new LineReading(compilation, line);
        if (errors.isEmpty() || reading.wasChecked()) {
            return new Attempt(line.file(), line.line(), found, reading.reached(places).orElse(null));
        }
        // javac is silent about the uses of something it could not find. That is not the same as letting them in.
        Diagnostic cause = errors.stream().filter(error -> error.file().equals(line.file())).findFirst()
                .orElse(errors.get(0));
        return new Attempt(line.file(), line.line(), List.of(cause.movedTo(line)), null);
    }

    /** Refusals come first, and of those, a ban on extending, which is the cause of any others. */
    private List<Diagnostic> errorsOn(Place line) {
        List<Diagnostic> found = errors.stream()
                .filter(error -> error.line() == line.line() && error.file().equals(line.file()))
                .sorted(Comparator.comparingInt(Round::rank))
                .toList();
        if (found.isEmpty() || found.get(0).refusal() == null) return found;
        return found.stream().filter(error -> !AFTERMATH.contains(error.code())).toList();
    }

    private static int rank(Diagnostic error) {
        if (error.refusal() == null) return 2;
        return error.refusal() == Refusal.FINAL ? 0 : 1;
    }
}
