import encap.Test;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** The least that can run a kata's tests. JUnit's console would make a slower baseline, and flatter us. */
public final class RunTests {
    public static void main(String[] classNames) throws ReflectiveOperationException {
        int ran = 0;
        int failed = 0;
        for (String className : classNames) {
            var constructor = Class.forName(className).getDeclaredConstructor();
            constructor.setAccessible(true);
            for (Method method : constructor.getDeclaringClass().getDeclaredMethods()) {
                if (!method.isAnnotationPresent(Test.class)) continue;
                method.setAccessible(true);
                ran++;
                try {
                    method.invoke(constructor.newInstance());
                } catch (InvocationTargetException failure) {
                    failed++;
                    System.out.println(failure.getCause());
                }
            }
        }
        System.out.print(ran);
        System.out.println(" ran");
        System.exit(failed == 0 ? 0 : 1);
    }
}
