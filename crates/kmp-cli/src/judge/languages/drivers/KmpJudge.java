import java.io.BufferedReader;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;

/**
 * Calls a Java solution on each input. Arguments: the method's name, its number of strings, the
 * message for a missing method, and then the three that every driver gets.
 */
final class KmpJudge {
    private static final String SOLUTION_FILE = "Solution.java";
    private static final long STACK_BYTES = 64L << 20;

    private KmpJudge() {}

    public static void main(String[] arguments) throws InterruptedException, IOException {
        PrintStream out = arguments[5].equals("loud") ? new PrintStream(System.out, true, "UTF-8") : silence();
        System.setOut(out);
        System.setErr(out);
        try (OutputStream replies = new FileOutputStream(arguments[4], true)) {
            Thread worker = new Thread(null, () -> serve(arguments, replies), "solution", STACK_BYTES);
            worker.start();
            worker.join();
        }
    }

    /** Drops the common kinds of output before they are encoded. */
    private static PrintStream silence() {
        return new PrintStream(System.out) {
            @Override
            public void print(String text) {}

            @Override
            public void println(String text) {}

            @Override
            public void println(Object value) {}

            @Override
            public void write(byte[] bytes, int start, int length) {}

            @Override
            public void write(int letter) {}
        };
    }

    private static void serve(String[] arguments, OutputStream replies) {
        try (BufferedReader inputs = Files.newBufferedReader(Paths.get(arguments[3]))) {
            Method method = findMethod(arguments[0], Integer.parseInt(arguments[1]));
            if (method == null) {
                reply(replies, "unfit", json(arguments[2]));
                return;
            }
            method.setAccessible(true);
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            reply(replies, "ready", "");
            for (String line; (line = inputs.readLine()) != null; ) {
                Object[] strings = line.split(" ", -1);
                Object solution = isStatic ? null : instantiate(method.getDeclaringClass());
                long began = System.nanoTime();
                Object answer = method.invoke(solution, strings);
                reply(replies, Long.toString(System.nanoTime() - began), json(answer));
            }
        } catch (ReflectiveOperationException | IOException | RuntimeException | Error error) {
            report(replies, error);
        }
    }

    /** The method in a class named Solution, or else in any other. */
    private static Method findMethod(String name, int arity) throws ClassNotFoundException {
        Class<?>[] strings = new Class<?>[arity];
        Arrays.fill(strings, String.class);
        String[] files = new File(".").list((folder, file) -> file.endsWith(".class"));
        Arrays.sort(files);
        Method found = null;
        for (String file : files) {
            String className = file.substring(0, file.lastIndexOf('.'));
            Class<?> owner = Class.forName(className, false, KmpJudge.class.getClassLoader());
            for (Method method : owner.getDeclaredMethods()) {
                boolean fits = method.getName().equals(name)
                        && Arrays.equals(method.getParameterTypes(), strings)
                        && !Modifier.isAbstract(method.getModifiers());
                if (fits && (found == null || owner.getSimpleName().equals("Solution"))) {
                    found = method;
                }
            }
        }
        return found;
    }

    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        boolean isInner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        Class<?> outer = type.getEnclosingClass();
        Constructor<?> constructor = isInner ? type.getDeclaredConstructor(outer) : type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return isInner ? constructor.newInstance(instantiate(outer)) : constructor.newInstance();
    }

    private static void report(OutputStream replies, Throwable error) {
        while (error.getCause() != null) {
            error = error.getCause();
        }
        if (error instanceof OutOfMemoryError) {
            // A static field may still hold the whole heap, so this allocates next to nothing.
            reply(replies, "memory", "");
            return;
        }
        int line = Arrays.stream(error.getStackTrace())
                .filter(frame -> SOLUTION_FILE.equals(frame.getFileName()))
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
        reply(replies, "crash " + line, json(error.toString()));
    }

    private static void reply(OutputStream replies, String word, String rest) {
        try {
            replies.write(word.concat(" ").concat(rest).concat("\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException error) {
            throw new java.io.UncheckedIOException(error);
        }
    }

    private static String json(Object value) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return String.valueOf(value);
        }
        StringBuilder json = new StringBuilder("\"");
        for (char letter : value.toString().toCharArray()) {
            if (letter < ' ' || letter == '"' || letter == '\\') {
                json.append(String.format("\\u%04x", (int) letter));
            } else {
                json.append(letter);
            }
        }
        return json.append('"').toString();
    }
}
