package engine.javac;

/** An error as javac reports it. {@code position} is where it points; the span is that of the tree it is about. */
public record CompileError(Place place, int column, String code, String message, int position, int start, int end) {
    /** The code without javac's prefix, such as {@code report.access}. */
    public String key() {
        return code.replace("compiler.err.", "");
    }
}
