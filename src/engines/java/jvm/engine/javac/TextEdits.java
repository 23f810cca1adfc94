package engine.javac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to one file that leave every other line at its number. Positions are those of the unchanged text. */
public final class TextEdits {
    private record Edit(int start, int end, String replacement) {}

    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    public TextEdits(String text) {
        this.text = text;
    }

    public TextEdits replace(int start, int end, String replacement) {
        edits.add(new Edit(start, end, replacement));
        return this;
    }

    /** Where edits overlap, all that they cover goes, and the outermost one supplies the replacement. */
    public String result() {
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(edit -> -edit.end));
        var result = new StringBuilder();
        int at = 0;
        for (Edit edit : edits) {
            if (edit.start >= at) result.append(text, at, edit.start).append(edit.replacement);
            for (at = Math.max(at, edit.start); at < edit.end; at++) {
                if (text.charAt(at) == '\n') result.append('\n');
            }
        }
        return result.append(text, at, text.length()).toString();
    }
}
