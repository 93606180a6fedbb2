package kmp_judge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.StringJoiner;

/** The probes of an instrumented Java solution. */
public final class KmpProbes {
    private static final Queue<String> PATCHES;

    static {
        try {
            PATCHES = new ArrayDeque<>(Files.readAllLines(Paths.get("patches.kmp")));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private KmpProbes() {}

    public static void mark(int site) {
        KmpJudge.step(0);
        KmpJudge.reply("probe ", Integer.toString(site), "\n");
    }

    public static void see(int site, Object value) {
        KmpJudge.reply("probe ", Integer.toString(site), " ", encode(value, false), "\n");
    }

    public static <T> T pass(int site, T value) {
        see(site, value);
        return value;
    }

    @SuppressWarnings("unchecked")
    public static void patch(int site, Object table) {
        if (PATCHES.isEmpty() || Integer.parseInt(PATCHES.peek().split(" ")[0]) != site) {
            return;
        }
        String[] words = PATCHES.remove().split(" ");
        for (int word = 2, index = Integer.parseInt(words[1]); word < words.length; word++) {
            if (table instanceof List) {
                ((List<Integer>) table).set(index++, Integer.valueOf(words[word]));
            } else {
                Array.set(table, index++, Integer.valueOf(words[word]));
            }
        }
    }

    private static String encode(Object value, boolean isNested) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return String.valueOf(value);
        } else if (value instanceof char[]) {
            return encode(new String((char[]) value), isNested);
        } else if (value instanceof CharSequence || value instanceof Character) {
            String text = value.toString();
            return text.length() <= KmpJudge.maxElements ? KmpJudge.json(text)
                                                         : size(text.length());
        } else if (value instanceof List) {
            return encode(((List<?>) value).toArray(), isNested);
        } else if (value instanceof Collection) {
            return size(((Collection<?>) value).size());
        } else if (value instanceof Map) {
            return size(((Map<?, ?>) value).size());
        } else if (value.getClass().isArray()) {
            return isNested ? size(Array.getLength(value)) : elements(value);
        }
        try {
            if (value.getClass().getSimpleName().equals("ListNode")) {
                return linked(value);
            }
            StringJoiner values = new StringJoiner(",", "{\"tree\":[", "]}");
            preorder(value, values);
            return values.toString();
        } catch (ReflectiveOperationException notANode) {
            return "{}";
        }
    }

    private static String size(int size) {
        return String.join("", "{\"size\":", Integer.toString(size), "}");
    }

    private static String elements(Object array) {
        StringJoiner elements = new StringJoiner(",", "[", "]");
        for (int index = 0; index < Math.min(Array.getLength(array), KmpJudge.maxElements);
             index++) {
            elements.add(encode(Array.get(array, index), true));
        }
        return elements.toString();
    }

    private static String linked(Object node) throws ReflectiveOperationException {
        StringJoiner values = new StringJoiner(",", "{\"linked\":[", "]}");
        for (int count = 0; node != null && count < KmpJudge.maxElements; count++) {
            values.add(String.valueOf(field(node, "val")));
            node = field(node, "next");
        }
        return node == null ? values.toString() : "{}";
    }

    private static void preorder(Object node, StringJoiner values)
        throws ReflectiveOperationException {
        values.add(node == null ? "null" : String.valueOf(field(node, "val")));
        if (node != null) {
            preorder(field(node, "left"), values);
            preorder(field(node, "right"), values);
        }
    }

    private static Object field(Object node, String name) throws ReflectiveOperationException {
        Field field = node.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(node);
    }
}
