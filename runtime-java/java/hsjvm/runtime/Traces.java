package hsjvm.runtime;

/** Stack traces in Haskell's terms, for {@code -Dhsjvm.trace=true}. */
final class Traces {
    private Traces() {}

    /** Prints the Haskell frames of this thread. Generated methods are named Module:function. */
    static void print() {
        StringBuilder text = new StringBuilder("*** Exception raised\n");
        String previous = "";
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String method = frame.getMethodName();
            int end = method.lastIndexOf(' ');
            String name = end < 0 ? method : method.substring(0, end);
            int colon = name.indexOf(':');
            if (colon < 0 || name.equals(previous)) {
                continue;
            }
            previous = name;
            String module = unescape(name.substring(0, colon));
            text.append("  in ").append(module).append('.');
            text.append(unescape(name.substring(colon + 1)));
            text.append(" (").append(module.replace('.', '/')).append(".hs:");
            text.append(frame.getLineNumber()).append(")\n");
        }
        System.err.print(text);
    }

    /** Undoes the replacement of the characters that a method's name cannot have. */
    private static String unescape(String name) {
        String forbidden = ".;[/<>";
        String replacements = "\u00b7\u00a6\u00a7\u00f7\u00ab\u00bb";
        for (int index = 0; index < forbidden.length(); index++) {
            name = name.replace(replacements.charAt(index), forbidden.charAt(index));
        }
        return name;
    }
}
