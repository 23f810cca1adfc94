package engine.model;

/** Finds a keyword or a name in source text, since javac's public trees do not say where either stands. */
final class Words {
    private Words() {}

    /** The first place between the two positions, outside comments and literals. Negative if there is none. */
    static int find(String text, String word, int from, int to) {
        int at = from;
        while (at < to) {
            int end = endOfToken(text, at);
            if (end - at == word.length() && text.startsWith(word, at)) return at;
            at = end;
        }
        return -1;
    }

    private static int endOfToken(String text, int start) {
        if (text.startsWith("//", start)) return after(text, "\n", start);
        if (text.startsWith("/*", start)) return after(text, "*/", start + 2);
        for (String quote : new String[] {"\"\"\"", "\"", "'"}) {
            if (!text.startsWith(quote, start)) continue;
            int at = start + quote.length();
            while (at < text.length() && !text.startsWith(quote, at)) at += text.charAt(at) == '\\' ? 2 : 1;
            return at + quote.length();
        }
        int at = start;
        while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) at++;
        return Math.max(at, start + 1);
    }

    private static int after(String text, String closer, int from) {
        int at = text.indexOf(closer, from);
        return at < 0 ? text.length() : at + closer.length();
    }
}
