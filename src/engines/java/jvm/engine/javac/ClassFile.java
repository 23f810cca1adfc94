package engine.javac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;

/** A compiled class, held in memory. */
public final class ClassFile {
    private final String module;
    private final String name;
    private final String source;
    private final byte[] bytes;

    ClassFile(String module, String name, String source, byte[] bytes) {
        this.module = module;
        this.name = name;
        this.source = source;
        this.bytes = bytes;
    }

    /** Empty outside a named module. */
    public String module() {
        return module;
    }

    /** The binary name, such as {@code shop.Order$Builder}. */
    public String name() {
        return name;
    }

    public String packageName() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** The path of the file it was compiled from. */
    public String source() {
        return source;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public boolean describesModule() {
        return name.equals("module-info");
    }

    boolean mentionsAny(List<String> names) {
        String constants = new String(bytes, ISO_8859_1);
        return names.stream().anyMatch(constants::contains);
    }
}
