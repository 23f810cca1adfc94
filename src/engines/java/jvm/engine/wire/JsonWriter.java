package engine.wire;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes records, maps and collections as one line of ASCII. A null field is left out. */
final class JsonWriter {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            for (RecordComponent component : components) component.getAccessor().setAccessible(true);
            return components;
        }
    };

    private final StringBuilder out = new StringBuilder();

    private JsonWriter() {}

    static String write(Object value) {
        var writer = new JsonWriter();
        writer.value(value);
        return writer.out.toString();
    }

    private void value(Object value) {
        if (value instanceof Record data) object(fieldsOf(data));
        else if (value instanceof Map<?, ?> fields) object(fields);
        else if (value instanceof Collection<?> items) array(items);
        else if (value instanceof Number || value instanceof Boolean) out.append(value);
        else string(value.toString());
    }

    private static Map<String, Object> fieldsOf(Record data) {
        var fields = new LinkedHashMap<String, Object>();
        for (RecordComponent component : COMPONENTS.get(data.getClass())) {
            try {
                fields.put(component.getName(), component.getAccessor().invoke(data));
            } catch (ReflectiveOperationException failure) {
                throw new IllegalArgumentException(failure);
            }
        }
        return fields;
    }

    private void object(Map<?, ?> fields) {
        String separator = "";
        out.append('{');
        for (var field : fields.entrySet()) {
            if (field.getValue() == null) continue;
            out.append(separator);
            value(field.getKey());
            out.append(':');
            value(field.getValue());
            separator = ",";
        }
        out.append('}');
    }

    private void array(Collection<?> items) {
        String separator = "";
        out.append('[');
        for (Object item : items) {
            out.append(separator);
            value(item);
            separator = ",";
        }
        out.append(']');
    }

    private void string(String text) {
        out.append('"');
        for (char c : text.toCharArray()) {
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') out.append(c);
            else out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        }
        out.append('"');
    }
}
