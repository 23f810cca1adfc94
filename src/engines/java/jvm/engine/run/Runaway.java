package engine.run;

import engine.javac.Place;

/** Why a run had to be stopped, in words for a beginner. The place may be null. */
public record Runaway(String message, Place place) {
    public static final String RECURSION = "The code overflowed the stack (StackOverflowError). "
            + "Look for endless recursion: a method that calls itself, directly or by way of another.";
    public static final String INPUT = "The code waited for input from System.in, but nobody types during a check. "
            + "Take the value as a parameter instead.";
    public static final String THREAD = "The code left a thread running. Stop each thread that it starts.";
    static final String MEMORY = "The code ran out of memory (OutOfMemoryError). "
            + "Look for a loop that keeps adding to a list or a string.";

    static String working(long limitMs, boolean printing) {
        return "The code was still " + (printing ? "printing" : "running") + " at the time limit of "
                + Clock.inWords(limitMs) + ", so it was stopped. Look for an endless loop.";
    }

    static String waiting(long limitMs) {
        return "The code was still waiting at the time limit of " + Clock.inWords(limitMs)
                + ", so it was stopped. Look for a sleep, a lock or a wait that never ends.";
    }
}
