package engine.diagnosis;

import engine.diagnosis.Use.Form;
import engine.model.Access;
import engine.model.Names;
import engine.model.Places;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** Says what the learner's code must offer, given an error in code that the task wants to compile. */
final class NeedWording {
    private static final String MAKE_PUBLIC = " The task wants it reachable from other packages, so make it public.";

    private final String key;
    private final Use use;
    private final Places places;

    NeedWording(String key, Use use, Places places) {
        this.key = key;
        this.use = use;
        this.places = places;
    }

    String ofTest(Diagnostic error) {
        Refusal refusal = error.refusal();
        if (refusal == Refusal.GONE && use.namesTestLibrary()) {
            return "The pack is at fault: its tests use " + use.name() + ", and no jar in its lib folder has that.";
        }
        if (refusal == Refusal.GONE && use.form() != Form.OTHER) return missing() + nearMiss();
        Element meant = use.meant().orElse(null);
        if (refusal == Refusal.INACCESSIBLE && use.isHidden()) {
            String why = Access.of(meant) == Access.PACKAGE ? "has no access modifier" : "is " + Access.of(meant);
            return "This test needs " + Names.full(meant) + ", but cannot reach it: it " + why + "." + reach();
        }
        if (refusal != null) return "This test cannot use your code. " + error.explanation() + reach();
        if (key.equals("non-static.cant.be.ref") && meant != null) {
            return "This test uses " + Names.full(meant) + " with no object, so the task wants it static.";
        }
        if (key.equals("encl.class.required")) return "This test cannot use your code. " + error.explanation();
        if (key.startsWith("cant.apply") && places.of(meant).isPresent()) {
            return "This test calls " + use.signature() + ", which does not fit " + Names.full(meant) + ".";
        }
        String said = error.message().lines().findFirst().orElse("");
        return "This test does not compile against your code: " + said + ". Check your declarations against the task.";
    }

    /** How to open what is out of reach, after a space. Empty unless nothing short of public would do. */
    String reach() {
        if (Refusal.of(key, use) != Refusal.INACCESSIBLE) return "";
        if (!use.isHidden()) {
            boolean isLearnersType = use.form() == Form.TYPE && places.typeCalled(use.simpleName()).isPresent();
            return key.equals("not.def.public.cant.access") && isLearnersType ? MAKE_PUBLIC : "";
        }
        Element member = use.meant().orElseThrow();
        Viewpoint caller = use.viewpoint();
        boolean lessWouldDo =
                caller.isInPackage(caller.packageOf(member)) || caller.isInSubclassOf(member.getEnclosingElement());
        return lessWouldDo || member.getKind().isField() || places.of(member).isEmpty() ? "" : MAKE_PUBLIC;
    }

    private String missing() {
        if (use.form() == Form.TYPE && use.owner() == null) {
            return "This test needs the type " + use.name() + places.typeCalled(use.simpleName())
                    .map(found -> ", but yours is " + found + ". Check its package line.")
                    .orElse(", which is not there. Check its name and its package.");
        }
        if (use.passesArguments()) {
            return "This test calls " + use.call() + ", but "
                    + (use.owner() == null ? "there is" : ownerName() + " has")
                    + " no such " + (use.form() == Form.CALL ? "method" : "constructor")
                    + " yet. Declare it as the task does.";
        }
        String where = use.owner() == null || use.form() == Form.OVERRIDE ? "" : " in " + ownerName();
        return "This test needs " + switch (use.form()) {
            case TYPE -> "a type " + use.name() + where;
            case VARIABLE -> "a field " + use.name() + where;
            case STATIC_IMPORT -> "a static member " + use.name() + where;
            case CONSTRUCTION -> "a constructor " + use.signature();
            default -> "a method " + use.signature() + where;
        } + ", which is not there yet.";
    }

    private String nearMiss() {
        if (use.owner() == null || use.form() == Form.OVERRIDE) return "";
        if (use.form() != Form.CONSTRUCTION) {
            return use.lookalike().map(other -> " It does have " + Names.signature(other) + ".").orElse("");
        }
        return use.owner().getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.METHOD && Names.simple(member).equals(ownerName()))
                .findFirst()
                .map(method -> " Your " + Names.signature(method)
                        + " is a method: a constructor has no result type, not even void.")
                .orElse("");
    }

    private String ownerName() {
        return Names.simple(use.owner());
    }
}
