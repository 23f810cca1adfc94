package engine.model;

import static java.util.Map.entry;

import engine.javac.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Describes the members of the learner's types. They are maps because no record can have a field named "static". */
final class Members {
    private final Elements elements;
    private final Places places;
    private final Set<Element> written = new HashSet<>();

    Members(Elements elements, List<Declaration> declarations, Places places) {
        this.elements = elements;
        this.places = places;
        for (Declaration declaration : declarations) {
            if (declaration.isWritten()) written.add(declaration.element());
        }
    }

    List<Map<String, Object>> of(TypeElement type) {
        var candidates = new ArrayList<Element>();
        for (TypeElement owner : Ancestry.of(type)) {
            if (places.of(owner).isEmpty()) continue;
            for (Element member : owner.getEnclosedElements()) {
                boolean isMember = member.getKind().isField() || member instanceof ExecutableElement;
                if (isMember && (owner == type || isPassedDown(member))) candidates.add(member);
            }
        }
        return candidates.stream()
                .filter(member -> member.getEnclosingElement() == type || !isOverridden(member, candidates, type))
                .map(this::describe)
                .toList();
    }

    /** A field that a subclass hides is kept, since a cast still reaches it. */
    private static boolean isPassedDown(Element member) {
        if (member.getKind() == ElementKind.CONSTRUCTOR || Access.of(member) == Access.PRIVATE) return false;
        boolean inInterface = member.getEnclosingElement().getKind().isInterface();
        return !(inInterface && member.getKind() == ElementKind.METHOD && isStatic(member));
    }

    private boolean isOverridden(Element member, List<Element> candidates, TypeElement type) {
        return member instanceof ExecutableElement method && ElementFilter.methodsIn(candidates).stream()
                .anyMatch(other -> elements.overrides(other, method, type));
    }

    private Map<String, Object> describe(Element member) {
        Place place = places.of(member).orElseThrow();
        boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
        TypeMirror type = member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
        return Map.ofEntries(
                entry("file", place.file()),
                entry("line", place.line()),
                entry("kind", isConstructor ? "constructor" : member.getKind().isField() ? "field" : "method"),
                entry("name", Names.simple(member)),
                entry("parameters", Names.parameters(member)),
                entry("type", isConstructor ? "" : Names.shown(type)),
                entry("access", Access.of(member)),
                entry("static", isStatic(member)),
                entry("final", member.getModifiers().contains(Modifier.FINAL)),
                entry("soft", false),
                entry("origin", originOf(member)),
                entry("declaredIn", ((TypeElement) member.getEnclosingElement()).getQualifiedName()),
                entry("mentions", mentionsOf(member, type)));
    }

    private String originOf(Element member) {
        var owner = (TypeElement) member.getEnclosingElement();
        if (member.getKind() == ElementKind.ENUM_CONSTANT) return "standard";
        boolean isComponent = owner.getKind() == ElementKind.RECORD && member.getKind().isField() && !isStatic(member);
        if (isComponent || !written.contains(member)) return "generated";
        if (member.getKind() != ElementKind.METHOD) return "written";
        boolean isAccessor = owner.getRecordComponents().stream().anyMatch(part -> member.equals(part.getAccessor()));
        return isAccessor || isObjectMethod((ExecutableElement) member) ? "standard" : "written";
    }

    private static boolean isObjectMethod(ExecutableElement method) {
        return switch (Names.signature(method)) {
            case "toString()", "hashCode()" -> true;
            case "equals(Object)" -> Ancestry.elementOf(method.getParameters().get(0).asType())
                    .filter(type -> type.getQualifiedName().contentEquals("java.lang.Object")).isPresent();
            default -> false;
        };
    }

    private List<String> mentionsOf(Element member, TypeMirror type) {
        var seen = new LinkedHashSet<Element>();
        collect(type, seen);
        if (member instanceof ExecutableElement method) {
            for (VariableElement parameter : method.getParameters()) collect(parameter.asType(), seen);
            method.getThrownTypes().forEach(thrown -> collect(thrown, seen));
            method.getTypeParameters().forEach(variable -> collect(variable.asType(), seen));
        }
        return ElementFilter.typesIn(seen).stream()
                .filter(mentioned -> places.of(mentioned).isPresent())
                .map(mentioned -> mentioned.getQualifiedName().toString())
                .toList();
    }

    private static void collect(TypeMirror type, Set<Element> seen) {
        if (type instanceof ArrayType array) {
            collect(array.getComponentType(), seen);
        } else if (type instanceof IntersectionType intersection) {
            intersection.getBounds().forEach(bound -> collect(bound, seen));
        } else if (type instanceof DeclaredType declared) {
            seen.add(declared.asElement());
            declared.getTypeArguments().forEach(argument -> collect(argument, seen));
        } else if (type instanceof WildcardType wildcard) {
            collect(wildcard.getExtendsBound(), seen);
            collect(wildcard.getSuperBound(), seen);
        } else if (type instanceof TypeVariable variable && seen.add(variable.asElement())) {
            collect(variable.getUpperBound(), seen);
        }
    }

    private static boolean isStatic(Element member) {
        return member.getModifiers().contains(Modifier.STATIC);
    }
}
