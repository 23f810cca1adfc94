package engine.tests;

import engine.javac.ClassFile;
import engine.javac.Classes;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs test classes on the JUnit Platform, and listens to it. */
final class JUnitRun {
    /** @param path its display name, after those of the groups it is in below the test class */
    private record Node(String id, String path, int depth, int order, List<Node> children) {}

    private final ClassLoader loader;
    private final Report report;
    private final List<String> sourceOrder;
    private final Class<?> identifierType;
    private final Map<String, Node> nodes = new HashMap<>();

    JUnitRun(ClassLoader loader, Report report, List<DeclaredTest> declared) throws ClassNotFoundException {
        this.loader = loader;
        this.report = report;
        sourceOrder = declared.stream().map(DeclaredTest::id).toList();
        identifierType = platformType("launcher.TestIdentifier");
    }

    void run(Classes tests, boolean runDisabledTests) throws ClassNotFoundException {
        Foreign request = statics("launcher.core.LauncherDiscoveryRequestBuilder").call("request")
                .call("selectors", selectorsFor(tests))
                .call("configurationParameter", "junit.jupiter.execution.parallel.enabled", "false");
        if (runDisabledTests) {
            request.call("configurationParameter", "junit.jupiter.conditions.deactivate",
                    "org.junit.*.DisabledCondition");
        }
        Class<?> listenerType = platformType("launcher.TestExecutionListener");
        Object listeners = Array.newInstance(listenerType, 1);
        Class<?>[] interfaces = {listenerType};
        Array.set(listeners, 0, Proxy.newProxyInstance(listenerType.getClassLoader(), interfaces, this::hear));
        Foreign launcher = statics("launcher.core.LauncherFactory").call("create");
        launcher.call("execute", request.call("build").value(), listeners);
    }

    /** JUnit passes over the helpers among them, and finds the inner classes by itself. */
    private List<Object> selectorsFor(Classes tests) throws ClassNotFoundException {
        var selectors = new ArrayList<Object>();
        for (ClassFile file : tests.all()) {
            if (file.name().endsWith("-info")) continue;
            Class<?> type = loader.loadClass(file.name());
            if (type.getEnclosingClass() == null || type.isMemberClass() && Modifier.isStatic(type.getModifiers())) {
                selectors.add(statics("engine.discovery.DiscoverySelectors").call("selectClass", type).value());
            }
        }
        return selectors;
    }

    private Object hear(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
        if (method.getDeclaringClass() == Object.class) return method.invoke(this, arguments);
        if (report.isStopped()) return null;
        var subject = new Foreign(method.getParameterTypes()[0], arguments[0]);
        switch (method.getName()) {
            case "testPlanExecutionStarted" -> subject.call("getRoots").items(identifierType)
                    .forEach(root -> addAll(subject, root));
            case "dynamicTestRegistered" -> add(subject);
            case "executionStarted" -> report.start(nodeOf(subject).id);
            case "executionSkipped" -> disable(nodeOf(subject), (String) arguments[1]);
            case "executionFinished" -> finish(subject, new Foreign(method.getParameterTypes()[1], arguments[1]));
            default -> { }
        }
        return null;
    }

    private void addAll(Foreign plan, Foreign identifier) {
        add(identifier);
        plan.call("getChildren", identifier.value()).items(identifierType).forEach(child -> addAll(plan, child));
    }

    /** A parameterised test or a factory is reported as one test until its cases are known. */
    private void add(Foreign identifier) {
        Node parent = identifier.call("getParentId").content().map(nodes::get).orElse(null);
        int depth = parent == null ? 0 : parent.depth + 1;
        String name = identifier.call("getDisplayName").text();
        Optional<String> method = methodOf(identifier);
        int order = method.map(sourceOrder::indexOf).filter(index -> index >= 0)
                .orElse(parent == null ? sourceOrder.size() : parent.order);
        var node = new Node(identifier.call("getUniqueId").text(), depth > 2 ? parent.path + " > " + name : name, depth,
                order, new ArrayList<>());
        nodes.put(node.id, node);
        if (parent != null) {
            parent.children.add(node);
            report.withdraw(parent.id);
        }
        if (method.isPresent() || identifier.call("isTest").isTrue()) report.expect(node.id, node.path, order);
    }

    private void disable(Node node, String reason) {
        if (report.has(node.id)) report.disable(node.id, reason);
        node.children.forEach(child -> disable(child, reason));
    }

    private void finish(Foreign identifier, Foreign result) {
        Node node = nodeOf(identifier);
        String status = result.call("getStatus").text();
        if (status.equals("SUCCESSFUL")) {
            if (identifier.call("isTest").isTrue()) report.pass(node.id);
            else report.withdraw(node.id);
            return;
        }
        var thrown = (Throwable) result.call("getThrowable").content().orElseGet(AssertionError::new);
        if (!report.has(node.id)) report.expect(node.id, node.path, firstOrderIn(node));
        if (status.equals("ABORTED")) report.abort(node.id, thrown.getMessage());
        else report.fail(node.id, thrown);
    }

    private static int firstOrderIn(Node node) {
        return node.children.stream().mapToInt(JUnitRun::firstOrderIn).min().orElse(node.order);
    }

    private static Optional<String> methodOf(Foreign identifier) {
        return identifier.call("getSource").content()
                .filter(source -> source.getClass().getSimpleName().equals("MethodSource"))
                .map(source -> new Foreign(source.getClass(), source))
                .map(source -> source.call("getClassName").text() + "#" + source.call("getMethodName").text());
    }

    private Node nodeOf(Foreign identifier) {
        return nodes.get(identifier.call("getUniqueId").text());
    }

    private Foreign statics(String name) throws ClassNotFoundException {
        return new Foreign(platformType(name), null);
    }

    private Class<?> platformType(String name) throws ClassNotFoundException {
        return loader.loadClass("org.junit.platform." + name);
    }
}
