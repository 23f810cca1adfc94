package engine.wire;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@code JSON.stringify} writes: no white space, and only whole numbers. The JDK has no JSON parser. */
final class JsonReader {
    private final String text;
    private int at;

    JsonReader(String text) {
        this.text = text;
    }

    Map<String, Object> object() {
        var fields = new LinkedHashMap<String, Object>();
        at++;
        while (!skip('}')) {
            String name = string();
            skip(':');
            fields.put(name, value());
            skip(',');
        }
        return fields;
    }

    private Object value() {
        return switch (text.charAt(at)) {
            case '{' -> object();
            case '[' -> array();
            case '"' -> string();
            default -> literal();
        };
    }

    private List<Object> array() {
        var items = new ArrayList<Object>();
        at++;
        while (!skip(']')) {
            items.add(value());
            skip(',');
        }
        return items;
    }

    private String string() {
        var result = new StringBuilder();
        at++;
        while (!skip('"')) result.append(skip('\\') ? escaped() : text.charAt(at++));
        return result.toString();
    }

    private char escaped() {
        if (!skip('u')) return "\b\f\n\r\t\"\\/".charAt("bfnrt\"\\/".indexOf(text.charAt(at++)));
        at += 4;
        return (char) Integer.parseInt(text, at - 4, at, 16);
    }

    private Object literal() {
        int start = at;
        while (",]}".indexOf(text.charAt(at)) < 0) at++;
        String word = text.substring(start, at);
        return word.equals("true") || word.equals("false") ? Boolean.valueOf(word) : Long.valueOf(word);
    }

    private boolean skip(char expected) {
        if (text.charAt(at) != expected) return false;
        at++;
        return true;
    }
}
