package engine.run;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;

/** The JVM-wide settings that a run may change, as they stood before it. */
final class GlobalState {
    /** The ways to state that cannot be put back. After code that names one, the JVM is replaced. */
    static final List<String> BEYOND_REPAIR = List.of(
            "java/io/FileDescriptor", "java/lang/ProcessBuilder", ")Ljava/lang/Process;", "java/lang/ThreadGroup",
            "java/lang/management/", "java/lang/foreign/", "java/util/logging/", "java/util/prefs/",
            "java/security/Security", "java/security/Policy", "java/net/Socket", "java/net/ServerSocket",
            "java/net/ProxySelector", "java/net/Authenticator", "java/net/CookieHandler", "java/net/ResponseCache",
            "URLStreamHandlerFactory", "java/rmi/", "java/sql/Driver", "java/awt/", "javax/", "sun/misc/",
            "PropertyEditorManager", "setBeanInfoSearchPath", "ZoneRulesProvider", "ObjectInputFilter",
            "setSecurityManager", "ShutdownHook", "loadLibrary", "getSystemClassLoader", "getAllStackTraces");

    private final Properties properties = (Properties) System.getProperties().clone();
    private final Locale locale = Locale.getDefault();
    private final InputStream in = System.in;
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;

    void restore() {
        System.setProperties(properties);
        Locale.setDefault(locale);
        TimeZone.setDefault(null);
        Thread.setDefaultUncaughtExceptionHandler(null);
        System.setIn(in);
        System.setOut(out);
        System.setErr(err);
    }
}
