package engine.run;

import engine.javac.ClassFile;
import engine.javac.Classes;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads the classes of one run, so that its static state goes with it. Their modules are real ones. */
public final class RunLoader extends URLClassLoader {
    private final Classes classes;

    /** The folders supply resources only. No class is ever loaded from them. */
    public RunLoader(Classes classes, ClassLoader parent, List<URL> resourceFolders) {
        super(resourceFolders.toArray(URL[]::new), parent);
        this.classes = classes;
        if (!classes.modules().isEmpty()) defineModules();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.find(name).orElseThrow(() -> new ClassNotFoundException(name)).bytes();
        return defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> findClass(String module, String name) {
        try {
            return findClass(name);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    /** The packages are opened to the engine and the test framework, which must call tests, and to nobody else. */
    private void defineModules() {
        var references = new HashMap<String, ModuleReference>();
        for (ClassFile file : classes.all()) {
            if (file.describesModule()) references.put(file.module(), referenceTo(file));
        }
        var finder = new ModuleFinder() {
            @Override
            public Optional<ModuleReference> find(String name) {
                return Optional.ofNullable(references.get(name));
            }

            @Override
            public Set<ModuleReference> findAll() {
                return Set.copyOf(references.values());
            }
        };
        var configuration = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), references.keySet());
        var controller = ModuleLayer.defineModules(configuration, List.of(ModuleLayer.boot()), name -> this);
        for (Module module : controller.layer().modules()) {
            controller.addReads(module, getParent().getUnnamedModule());
            for (String packageName : module.getPackages()) {
                controller.addOpens(module, packageName, RunLoader.class.getModule());
                controller.addOpens(module, packageName, getParent().getUnnamedModule());
            }
        }
    }

    private ModuleReference referenceTo(ClassFile moduleInfo) {
        Set<String> packages = classes.all().stream()
                .filter(file -> file.module().equals(moduleInfo.module()) && !file.describesModule())
                .map(ClassFile::packageName)
                .collect(Collectors.toSet());
        return new ModuleReference(ModuleDescriptor.read(ByteBuffer.wrap(moduleInfo.bytes()), () -> packages), null) {
            @Override
            public ModuleReader open() {
                throw new UnsupportedOperationException("The loader has the classes.");
            }
        };
    }
}
