package engine.javac;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import javax.tools.SimpleJavaFileObject;

final class SourceFile extends SimpleJavaFileObject {
    private final String path;
    private final String text;

    SourceFile(String path, String text) {
        super(uriOf(path), Kind.SOURCE);
        this.path = path;
        this.text = text;
    }

    static URI uriOf(String path) {
        return URI.create("memory:/" + URLEncoder.encode(path, StandardCharsets.UTF_8).replace("%2F", "/"));
    }

    @Override
    public String getName() {
        return path;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
        return ("/" + path).endsWith("/" + simpleName + wanted.extension);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }
}
