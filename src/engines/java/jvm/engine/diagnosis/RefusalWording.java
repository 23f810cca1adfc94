package engine.diagnosis;

import engine.diagnosis.Use.Form;
import engine.model.Access;
import engine.model.Names;
import engine.model.Places;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** Puts one refusal in plain words. It never advises making anything more visible. */
final class RefusalWording {
    private static final String NO_MODIFIER = " has no access modifier (it is package-private)";

    private final String key;
    private final Use use;
    private final Places places;

    RefusalWording(String key, Use use, Places places) {
        this.key = key;
        this.use = use;
        this.places = places;
    }

    String explain(Refusal refusal) {
        return switch (refusal) {
            case INACCESSIBLE -> inaccessible();
            case READ_ONLY -> subject() + " is final: it gets its value once, and cannot be assigned again.";
            case FINAL -> closed();
            case GONE -> gone();
        };
    }

    private String inaccessible() {
        if (key.equals("package.not.visible") || key.contains("access.package")) {
            return "That package is inside a module. Even its public types can be used only if the module exports the "
                    + "package, and the module that uses them requires it.";
        }
        if (key.endsWith("cant.be.instantiated")) {
            String type = use.owner() == null ? "This type" : Names.simple(use.owner());
            if (key.startsWith("enum")) return type + " is an enum, so its constants are its only objects.";
            return type + " is abstract or an interface, so new cannot make one.";
        }
        if (use.isHidden()) return hidden(use.meant().orElseThrow());
        if (key.contains("class.intf")) {
            return subject() + " belongs to a type that is hidden from this code, so it cannot be used here.";
        }
        if (key.startsWith("not.def.public")) {
            return subject() + NO_MODIFIER + ", so only code in its own package can use it.";
        }
        return subject() + " is hidden from this code.";
    }

    private String hidden(Element member) {
        Element owner = member.getEnclosingElement();
        String home = use.viewpoint().packageOf(member);
        String neighbours = "code in " + (home.isEmpty() ? "the same package" : "the package " + home);
        String start = subject() + (Access.of(member) == Access.PACKAGE ? NO_MODIFIER : " is " + Access.of(member))
                + ", so only ";
        if (Access.of(member) == Access.PRIVATE && use.viewpoint().sharesTopLevelWith(member)) {
            return subject() + " is private, and private members are not inherited, so " + Names.simple(use.owner())
                    + " does not have it. Use it through a variable of type " + Names.simple(owner) + ".";
        }
        if (Access.of(member) == Access.PRIVATE) return start + "code inside " + Names.simple(owner) + " can use it.";
        if (Access.of(member) == Access.PACKAGE) return start + neighbours + " can use it.";
        String rule = start + neighbours + " and subclasses of " + Names.simple(owner) + " can use it.";
        if (!use.viewpoint().isInSubclassOf(owner)) return rule;
        return rule + (member.getKind() == ElementKind.CONSTRUCTOR
                ? " A subclass in another package can call it with super(...), but not with new."
                : " A subclass in another package can use it only on objects of its own type.");
    }

    private String closed() {
        if (key.equals("override.meth")) {
            boolean isStatic = use.meant().filter(meant -> meant.getModifiers().contains(Modifier.STATIC)).isPresent();
            return subject() + " is " + (isStatic ? "static" : "final") + ", so no subclass can override it.";
        }
        if (key.startsWith("enum")) return "An enum cannot be extended.";
        if (!key.contains("sealed")) return subject() + " is final, so no class can extend it.";
        return (use.form() == Form.TYPE ? subject() : "The parent type")
                + " is sealed, so only the types it permits can extend or implement it.";
    }

    private String gone() {
        if (use.form() == Form.OVERRIDE) {
            return "No parent type has a method " + use.signature() + " that this one could override.";
        }
        if (use.form() == Form.TYPE && use.owner() == null) return missingType();
        if (use.form() == Form.CONSTRUCTION && use.owner() != null) {
            return Names.simple(use.owner()) + " has no constructor " + wanted() + ".";
        }
        if (use.form() == Form.OTHER) return "Nothing with this name can be seen from here. Check the spelling.";
        String kind = switch (use.form()) {
            case VARIABLE -> use.owner() == null ? "variable" : "field";
            case TYPE -> "member";
            case STATIC_IMPORT -> "static member";
            default -> "method";
        };
        if (use.owner() == null) {
            return "No " + kind + " called " + use.name()
                    + " can be seen from here. Check the spelling and the capitals, and where it is declared.";
        }
        return Names.simple(use.owner()) + " has no " + kind + " " + wanted() + "."
                + use.lookalike().map(other -> " It does have " + Names.signature(other) + ".").orElse("");
    }

    private String wanted() {
        return use.passesArguments() ? "that fits the call " + use.call() : use.signature();
    }

    private String missingType() {
        if (use.namesTestLibrary()) {
            return "Your files are compiled without any test library. Keep tests of your own in another folder.";
        }
        return places.typeCalled(use.simpleName())
                .map(this::typeElsewhere)
                .orElse("No type called " + use.name() + " can be seen from here. Check the spelling and the imports.");
    }

    private String typeElsewhere(String found) {
        Places.Fence fence = places.fenceAround(found).orElse(null);
        if (fence == null || fence.access() == Access.PACKAGE && use.viewpoint().isInPackage(fence.home())) {
            return "There is no type " + use.name() + " here, but there is " + found
                    + ". Check the package and import lines.";
        }
        return fence.type() + (fence.access() == Access.PRIVATE
                ? " is private, so only the class around it can use it."
                : NO_MODIFIER + ", so only code in its own package can use it.") + " No import can change that.";
    }

    private String subject() {
        String name = use.meant().map(Names::full).orElse(use.simpleName());
        return name.isEmpty() ? "This" : name.replaceFirst("^the ", "The ");
    }
}
