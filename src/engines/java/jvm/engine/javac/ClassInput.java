package engine.javac;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A class for javac to read. Its bytes are fetched once, when first needed. */
final class ClassInput extends SimpleJavaFileObject {
    private interface Origin {
        InputStream open() throws IOException;
    }

    private static final URI NOWHERE = URI.create("memory:/class");

    private final String binaryName;
    private final Origin origin;
    private byte[] bytes;

    ClassInput(ClassFile file) {
        this(file.name(), () -> new ByteArrayInputStream(file.bytes()));
    }

    ClassInput(String binaryName, JavaFileObject file) {
        this(binaryName, file::openInputStream);
    }

    private ClassInput(String binaryName, Origin origin) {
        super(NOWHERE, Kind.CLASS);
        this.binaryName = binaryName;
        this.origin = origin;
    }

    String binaryName() {
        return binaryName;
    }

    @Override
    public String getName() {
        return binaryName.replace('.', '/') + Kind.CLASS.extension;
    }

    @Override
    public InputStream openInputStream() throws IOException {
        if (bytes == null) {
            try (InputStream in = origin.open()) {
                bytes = in.readAllBytes();
            }
        }
        return new ByteArrayInputStream(bytes);
    }
}
