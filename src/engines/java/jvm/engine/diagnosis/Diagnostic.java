package engine.diagnosis;

import engine.javac.Place;

/** An error as engine.ts describes it. The last three parts may be null. */
public record Diagnostic(String file, int line, int column, String code, String message, Refusal refusal,
        String explanation, Place target) {
    public Diagnostic movedTo(Place place) {
        return new Diagnostic(place.file(), place.line(), 1, code, message, refusal, explanation, target);
    }

    Diagnostic adding(String advice) {
        if (advice.isEmpty()) return this;
        return new Diagnostic(file, line, column, code, message, refusal, explanation + advice, target);
    }
}
