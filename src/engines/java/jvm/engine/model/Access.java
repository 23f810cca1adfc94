package engine.model;

import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** Narrowest first. */
public enum Access {
    PRIVATE, PACKAGE, PROTECTED, PUBLIC;

    public static Access of(Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        if (modifiers.contains(Modifier.PUBLIC)) return PUBLIC;
        if (modifiers.contains(Modifier.PROTECTED)) return PROTECTED;
        return modifiers.contains(Modifier.PRIVATE) ? PRIVATE : PACKAGE;
    }

    /** As a sentence has it. */
    public String inWords() {
        return this == PACKAGE ? "package-private" : toString();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
