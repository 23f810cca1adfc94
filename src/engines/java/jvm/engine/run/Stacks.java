package engine.run;

import engine.javac.Classes;
import engine.javac.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads stack traces. */
public final class Stacks {
    private static final int MOST_CAUSES = 20;

    private Stacks() {}

    /** The innermost line that is in one of these classes. */
    public static Optional<Place> lineIn(Classes classes, StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            Optional<Place> place = classes.find(frame.getClassName())
                    .map(file -> new Place(file.source(), frame.getLineNumber()));
            if (place.isPresent() && frame.getLineNumber() > 0) return place;
        }
        return Optional.empty();
    }

    /** The names of the classes whose static initialisers it broke off. */
    public static List<String> classesInitialising(Throwable thrown) {
        return chainOf(thrown).stream()
                .flatMap(link -> Arrays.stream(link.getStackTrace()))
                .filter(frame -> frame.getMethodName().equals("<clinit>"))
                .map(StackTraceElement::getClassName)
                .toList();
    }

    static boolean passesThrough(StackTraceElement[] stack, String className) {
        return Arrays.stream(stack).anyMatch(frame -> frame.getClassName().equals(className));
    }

    /** The throwable, and then its causes, which may run in a circle. */
    public static List<Throwable> chainOf(Throwable thrown) {
        var chain = new ArrayList<Throwable>();
        for (Throwable link = thrown; link != null && chain.size() < MOST_CAUSES; link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }
}
