package engine.diagnosis;

import engine.diagnosis.Use.Form;
import engine.javac.Compilation;
import engine.javac.CompileError;
import engine.javac.Place;
import engine.model.Access;
import engine.model.Names;
import engine.model.Places;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Says what the errors of one compilation mean. */
public final class Diagnoser {
    private final Compilation compilation;
    private final Places places;
    private final UseFinder uses;

    public Diagnoser(Compilation compilation, Places places) {
        this.compilation = compilation;
        this.places = places;
        uses = new UseFinder(compilation, places);
    }

    public List<Diagnostic> all() {
        return compilation.errors().stream().map(this::diagnose).toList();
    }

    public Diagnostic diagnose(CompileError error) {
        Use use = uses.at(error);
        Refusal refusal = Refusal.of(error.key(), use);
        String explanation = refusal == null
                ? Slips.explain(error.key())
                : new RefusalWording(error.key(), use, places).explain(refusal);
        return new Diagnostic(error.place().file(), error.place().line(), error.column(), error.code(), error.message(),
                refusal, explanation, targetOf(use).orElse(null));
    }

    /** The simple name of what the code at the error was reaching for. It may be empty. */
    public String nameAt(CompileError error) {
        return uses.at(error).simpleName();
    }

    /** For an error in a test: what the learner's code would have to offer. */
    public String needOf(CompileError error) {
        Use use = uses.at(error);
        Refusal refusal = Refusal.of(error.key(), use);
        if (refusal == Refusal.GONE && use.namesTestLibrary()) {
            return "The pack is at fault: its tests use " + use.name() + ", and no jar in its lib folder has that.";
        }
        if (refusal == Refusal.GONE && use.form() != Form.OTHER) return "This test needs " + missing(use) + ".";
        Element meant = use.meant().orElse(null);
        if (refusal == Refusal.INACCESSIBLE && use.isHidden()) {
            return "This test needs " + Names.full(meant) + ", but cannot reach it: it is "
                    + Access.of(meant).inWords() + ".";
        }
        if (refusal != null) return "This test cannot use your code. " + diagnose(error).explanation();
        if (error.key().startsWith("cant.apply") && places.of(meant).isPresent()) {
            return "This test calls " + use.signature() + ", which does not fit " + Names.full(meant) + ".";
        }
        String said = error.message().lines().findFirst().orElse("");
        return "This test does not compile against your code: " + said + ". Check your declarations against the task.";
    }

    private String missing(Use use) {
        String where = use.owner() == null || use.form() == Form.OVERRIDE ? "" : " in " + Names.simple(use.owner());
        if (use.form() == Form.TYPE && use.owner() == null) {
            return "the type " + use.name() + places.typeCalled(use.simpleName())
                    .map(found -> ", but yours is " + found + ". Check its package line")
                    .orElse(", which is not there. Check its name and its package");
        }
        return switch (use.form()) {
            case TYPE -> "a type " + use.name() + where;
            case VARIABLE -> "a field " + use.name() + where;
            case STATIC_IMPORT -> "a static member " + use.name() + where;
            case CONSTRUCTION -> "a constructor " + use.signature();
            default -> "a method " + use.signature() + where;
        } + ", which is not there yet";
    }

    private Optional<Place> targetOf(Use use) {
        if (use.form() == Form.TYPE && use.owner() == null) {
            return places.ofType(use.name()).or(() -> places.typeCalled(use.simpleName()).flatMap(places::ofType));
        }
        return use.meant().flatMap(places::of).or(() -> places.of(use.owner()));
    }
}
