package engine.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A message from Node, or a part of one. protocol.ts gives the shapes. */
public final class Request {
    private final Map<?, ?> fields;

    Request(Map<?, ?> fields) {
        this.fields = fields;
    }

    public String text(String name) {
        return (String) fields.get(name);
    }

    public long number(String name) {
        return (Long) fields.get(name);
    }

    public boolean flag(String name) {
        return (Boolean) fields.get(name);
    }

    public List<String> texts(String name) {
        return list(name).stream().map(item -> (String) item).toList();
    }

    public List<Integer> numbers(String name) {
        return list(name).stream().map(item -> ((Long) item).intValue()).toList();
    }

    public List<Request> parts(String name) {
        return list(name).stream().map(item -> new Request((Map<?, ?>) item)).toList();
    }

    /** Text by path, in the order sent. */
    public Map<String, String> files(String name) {
        var files = new LinkedHashMap<String, String>();
        ((Map<?, ?>) fields.get(name)).forEach((path, text) -> files.put((String) path, (String) text));
        return files;
    }

    private List<?> list(String name) {
        return (List<?>) fields.get(name);
    }
}
