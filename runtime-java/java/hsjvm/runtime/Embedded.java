package hsjvm.runtime;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Loads a jar that a Rust executable carries, without writing it to a file. */
public final class Embedded extends URLClassLoader {
    private final Map<String, byte[]> entries = new HashMap<>();

    /** {@code classPath} has the path of one further jar on each line. */
    public Embedded(byte[] jar, String classPath) throws IOException {
        super(new URL[0], getSystemClassLoader());
        for (String path : classPath.lines().toList()) {
            addURL(new File(path).toURI().toURL());
        }
        try (ZipInputStream input = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry; (entry = input.getNextEntry()) != null; ) {
                entries.put(entry.getName(), input.readAllBytes());
            }
        }
    }

    /** An export. A class has only one of each name. */
    public Method export(String className, String name) throws ReflectiveOperationException {
        for (Method method : loadClass(className).getDeclaredMethods()) {
            if (method.getName().equals(name)) {
                return method;
            }
        }
        throw new NoSuchMethodException(className + "." + name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = entries.get(name.replace('.', '/') + ".class");
        return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
        byte[] bytes = entries.get(name);
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
    }
}
