package engine.diagnosis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a line with a syntax error, for which there is no tree and javac's own guess is often far off. */
final class Typos {
    private record Typo(Pattern pattern, String advice) {
        Typo(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private static final String KEYWORDS = "Public|Private|Protected|Static|Final|Void|Return|If|Else|While|For|New"
            + "|Throw|This|Int|Import|Null|True|False";
    private static final Pattern CAPITALISED =
            Pattern.compile("(?<![.\\w])(" + KEYWORDS + "|Class(?= \\w+ *(\\{|$)))\\b");
    private static final Pattern NOT_CODE = Pattern.compile("\"(\\\\.|[^\"\\\\])*+\"?|'[^']*+'|//.*|/\\*.*?(\\*/|$)");
    private static final List<Typo> KNOWN = List.of(
            new Typo("\\bthrows\\s+new\\b", "Write throw here, with no s. Keep throws for a method's header."),
            new Typo("\\b(if|while)\\b.*(=<|=>)", "The = comes second in a comparison: write <= or >=."),
            new Typo("\\b(if|while)\\b.*[\\w)\"] +(or|and) +[\\w(!]", "Java writes \"or\" as || and \"and\" as &&."),
            new Typo("(\\|\\||&&)\\s*([<>]|[=!]=)",
                    "Each side of || or && must be a whole comparison, as in n < 0 || n > 9."),
            new Typo("^\\s*(public|private|protected) [\\w ]+\\(([^()<]*, *)?[a-z]\\w* *(,[^()]*)?\\) *\\{",
                    "Each parameter needs a type and then a name, as in (int count)."),
            new Typo("^\\s*(public|private|protected) (static )?(void|int|long|double|boolean|String) \\w+ *\\{",
                    "A method needs ( ) after its name, even with no parameters."));

    private Typos() {}

    static Optional<String> explain(String line) {
        String code = NOT_CODE.matcher(line).replaceAll("\"\"");
        Matcher keyword = CAPITALISED.matcher(code);
        if (keyword.find()) return ofKeyword(keyword.group(1));
        return KNOWN.stream().filter(typo -> typo.pattern.matcher(code).find()).map(Typo::advice).findFirst();
    }

    /** Empty unless the word is one of Java's own, given a capital. */
    static Optional<String> ofKeyword(String word) {
        if (!word.matches(KEYWORDS + "|Class")) return Optional.empty();
        return Optional.of(capitals(word.toLowerCase(Locale.ROOT), word));
    }

    static String capitals(String right, String written) {
        return "Capitals matter in Java: write " + right + ", not " + written + ".";
    }
}
