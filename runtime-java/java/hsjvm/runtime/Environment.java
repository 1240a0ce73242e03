package hsjvm.runtime;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The arguments, the variables and the clocks of the process. */
public final class Environment {
    /** Java cannot change the real environment, so the program works on a copy. */
    private static Map<String, String> variables;

    private static Object arguments;

    private Environment() {}

    /** A Haskell list of strings. */
    public static synchronized Object arguments() {
        if (arguments == null) {
            String[] given = HaskellThread.arguments;
            String[] raw = isGarbled(String.join("", given)) ? rawStrings("cmdline") : given;
            int surplus = raw.length - given.length;
            arguments =
                    Strings.unpackAll(
                            surplus < 0 ? given : Arrays.copyOfRange(raw, surplus, raw.length));
        }
        return arguments;
    }

    public static synchronized void setArguments(Object list) {
        arguments = list;
    }

    /** In the C locale, Java replaces every byte outside ASCII. */
    private static boolean isGarbled(String text) {
        return text.indexOf(0xfffd) >= 0;
    }

    /** What Linux says the process was started with, as UTF-8. Elsewhere, nothing. */
    private static String[] rawStrings(String entry) {
        try (FileInputStream stream = new FileInputStream("/proc/self/" + entry)) {
            String[] parts =
                    new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\0", -1);
            return Arrays.copyOf(parts, parts.length - 1);
        } catch (IOException unavailable) {
            return new String[0];
        }
    }

    private static Map<String, String> variables() {
        if (variables == null) {
            variables = new LinkedHashMap<>(System.getenv());
            if (isGarbled(variables.toString())) {
                for (String binding : rawStrings("environ")) {
                    String[] sides = binding.split("=", 2);
                    variables.replace(sides[0], sides[sides.length - 1]);
                }
            }
        }
        return variables;
    }

    /** A Haskell list of strings of the form {@code NAME=value}. */
    public static synchronized Object bindings() {
        String[] bindings = new String[variables().size()];
        int count = 0;
        for (Map.Entry<String, String> entry : variables.entrySet()) {
            bindings[count++] = entry.getKey() + "=" + entry.getValue();
        }
        return Strings.unpackAll(bindings);
    }

    /** A Haskell list of the variable's value, if it has one. */
    public static synchronized Object lookup(Object name) {
        String value = variables().get(name);
        return value == null ? Tagged.FIRST : Strings.unpackAll(new String[] {value});
    }

    /** An empty value removes the variable. */
    public static synchronized void set(Object name, Object value) {
        if (value.equals("")) {
            variables().remove(name);
        } else {
            variables().put((String) name, (String) value);
        }
    }

    public static Object property(Object name) {
        return System.getProperty((String) name, "");
    }

    public static long processors() {
        return Runtime.getRuntime().availableProcessors();
    }

    public static long processId() {
        return ProcessHandle.current().pid();
    }

    public static long monotonicNanoseconds() {
        return System.nanoTime();
    }

    public static long cpuNanoseconds() {
        var used = ProcessHandle.current().info().totalCpuDuration();
        return used.isPresent() ? used.get().toNanos() : 0;
    }

    public static void nameThread(Object thread, Object name) {
        ((Thread) thread).setName((String) name);
    }

    public static void collectGarbage() {
        System.gc();
    }
}
