package engine.diagnosis;

import engine.model.Ancestry;
import engine.model.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * What the code at an error was reaching for. It is worked out from the trees, because javac's messages are not for
 * parsing and the symbols behind them are not in its public API.
 *
 * @param name as written; for a type, with its package where the code gives one
 * @param owner the type that should have it, or null
 * @param arguments null where there is no argument list; an entry is null where its type is not known
 */
record Use(Form form, String name, TypeElement owner, List<TypeMirror> arguments, Viewpoint viewpoint) {
    enum Form { TYPE, VARIABLE, CALL, CONSTRUCTION, REFERENCE, OVERRIDE, STATIC_IMPORT, OTHER }

    static final Use UNKNOWN = new Use(Form.OTHER, "", null, null, null);
    static final String CONSTRUCTOR = "<init>";

    boolean isMethodReference() {
        return form == Form.REFERENCE;
    }

    boolean namesTestLibrary() {
        return name.matches("(encap|org\\.(junit|assertj|hamcrest|mockito))(\\..*)?");
    }

    /** The owner has nothing of that name that takes that many arguments. */
    boolean isMissing() {
        return owner != null && candidates().isEmpty();
    }

    /** What it means is there, but out of reach. */
    boolean isHidden() {
        return meant().filter(member -> !viewpoint.canReach(member, owner)).isPresent();
    }

    /** The declaration that fits best: one that takes the arguments, and then one within reach. */
    Optional<Element> meant() {
        List<Element> candidates = candidates();
        List<Element> fitting = candidates.stream().filter(member -> viewpoint.accepts(member, arguments)).toList();
        List<Element> best = fitting.isEmpty() ? candidates : fitting;
        return best.stream().filter(member -> viewpoint.canReach(member, owner)).findFirst()
                .or(() -> best.stream().findFirst());
    }

    /** Every member of that name, of any kind. */
    List<Element> namesakes() {
        if (owner == null) return List.of();
        List<TypeElement> holders = name.equals(CONSTRUCTOR) ? List.of(owner) : Ancestry.of(owner);
        return holders.stream()
                .skip(form == Form.OVERRIDE ? 1 : 0)
                .<Element>flatMap(holder -> holder.getEnclosedElements().stream())
                .filter(member -> member.getSimpleName().contentEquals(name))
                .filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
                .toList();
    }

    String simpleName() {
        return name.equals(CONSTRUCTOR) && owner != null ? Names.simple(owner) : name.replaceFirst(".*\\.", "");
    }

    /** Such as {@code deposit(int)}, with the types of the arguments given. */
    String signature() {
        if (arguments == null) return form == Form.TYPE ? name : simpleName();
        return arguments.stream()
                .map(type -> type == null ? "..." : Names.erased(type))
                .collect(Collectors.joining(", ", simpleName() + "(", ")"));
    }

    /** Such as {@code deposit(5)}. The types of a call's arguments need not be those that the task asks for. */
    String call() {
        String start = form == Form.CONSTRUCTION ? "new " + simpleName() : simpleName();
        return start + "(" + String.join(", ", viewpoint.argumentsAsWritten()) + ")";
    }

    boolean passesArguments() {
        return (form == Form.CALL || form == Form.CONSTRUCTION) && !arguments.isEmpty();
    }

    /** A member within reach that the code may have meant: one of the same name, whatever its capitals. */
    Optional<Element> lookalike() {
        if (viewpoint == null) return Optional.empty();
        return (owner == null ? viewpoint.classes() : List.of(owner)).stream()
                .flatMap(type -> Ancestry.of(type).stream()
                        .<Element>flatMap(holder -> holder.getEnclosedElements().stream())
                        .filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
                        .filter(member -> member.getSimpleName().toString().equalsIgnoreCase(name))
                        .filter(member -> viewpoint.canReach(member, type)))
                .min(Comparator.comparing(member -> !member.getSimpleName().contentEquals(name)));
    }

    private List<Element> candidates() {
        if (form == Form.STATIC_IMPORT) return namesakes();
        boolean wantsCode = form != Form.TYPE && form != Form.VARIABLE;
        return namesakes().stream()
                .filter(member -> member instanceof ExecutableElement code ? wantsCode && hasArity(code) : !wantsCode)
                .toList();
    }

    private boolean hasArity(ExecutableElement code) {
        if (arguments == null) return true;
        int count = code.getParameters().size();
        return code.isVarArgs() ? arguments.size() >= count - 1 : arguments.size() == count;
    }
}
