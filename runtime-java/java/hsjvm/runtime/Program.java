package hsjvm.runtime;

import java.io.File;

/** The name of the running program. */
public final class Program {
    private static volatile Object name;

    private Program() {}

    /** That of the jar, without its folder and extension, unless it has been replaced. */
    public static Object name() {
        if (name == null) {
            String jar = new File((String) path()).getName();
            name = jar.endsWith(".jar") ? jar.substring(0, jar.length() - 4) : "main";
        }
        return name;
    }

    public static Object path() {
        String classPath = System.getProperty("java.class.path", "");
        return new File(classPath.split(File.pathSeparator, 2)[0]).getAbsolutePath();
    }

    public static void setName(Object replacement) {
        name = replacement;
    }
}
