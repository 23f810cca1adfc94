package engine.diagnosis;

import java.util.Locale;

/** The ways in which encapsulation can keep code from compiling. */
public enum Refusal {
    INACCESSIBLE, READ_ONLY, FINAL, GONE;

    /** Null for any other error, such as a type mismatch. */
    static Refusal of(String key, Use use) {
        if (key.startsWith("not.def.")) return INACCESSIBLE;
        if (key.startsWith("cant.resolve")) return use.isHidden() ? INACCESSIBLE : GONE;
        return switch (key) {
            case "report.access", "package.not.visible", "abstract.cant.be.instantiated", "enum.cant.be.instantiated" ->
                INACCESSIBLE;
            case "cant.assign.val.to.final.var", "cant.assign.val.to.var" -> READ_ONLY;
            case "cant.inherit.from.final", "cant.inherit.from.sealed", "local.classes.cant.extend.sealed",
                    "class.in.unnamed.module.cant.extend.sealed.in.diff.package",
                    "class.in.module.cant.extend.sealed.in.diff.module", "enum.types.not.extensible",
                    "override.meth" -> FINAL;
            case "doesnt.exist" -> GONE;
            case "import.static.not.found" -> use.isHidden() ? INACCESSIBLE : GONE;
            // javac reports these whenever no accessible overload fits, whatever the reason.
            case "cant.apply.symbol", "cant.apply.symbols", "cant.apply.symbol.noargs", "cant.apply.diamond",
                    "cant.apply.diamond.1", "invalid.mref", "method.does.not.override.superclass" -> ofOverloads(use);
            case "prob.found.req" -> use.isMethodReference() ? ofOverloads(use) : null;
            default -> null;
        };
    }

    private static Refusal ofOverloads(Use use) {
        if (use.isHidden()) return INACCESSIBLE;
        return use.isMissing() ? GONE : null;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
