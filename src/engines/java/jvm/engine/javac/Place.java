package engine.javac;

/** A line of a source file. */
public record Place(String file, int line) {
    // Written out because the generated methods are slow to link, and that shows in the first verdict.
    @Override
    public boolean equals(Object other) {
        return other instanceof Place place && file.equals(place.file) && line == place.line;
    }

    @Override
    public int hashCode() {
        return file.hashCode() * 31 + line;
    }
}
