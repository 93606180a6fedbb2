// The probes of an instrumented C# solution.

#nullable enable

namespace kmp_judge {
public static class Probes {
    internal static int MaxElements;
    private static Queue<int[]>? patches;

    public static void Mark(int site) {
        Steps.Count(0);
        Driver.Reply($"probe {site}\n");
    }

    public static T Pass<T>(int site, T value) {
        Driver.Reply($"probe {site} {Encode(value, false)}\n");
        return value;
    }

    public static void Patch(int site, object? table) {
        patches ??= new(File.ReadLines("patches.kmp")
                            .Where(line => line != "")
                            .Select(line => Array.ConvertAll(line.Trim().Split(' '), int.Parse)));
        if (!patches.TryPeek(out int[]? patch) || patch[0] != site) return;
        patches.Dequeue();
        for (int word = 2; word < patch.Length && table is IList entries; word++) {
            entries[patch[1] + word - 2] = patch[word];
        }
    }

    private static string Encode(object? value, bool isNested) {
        return value switch {
            null or bool or int or long or uint or ulong or short or byte => Driver.Json(value),
            char or StringBuilder => Encode(value.ToString(), isNested),
            char[] characters => Encode(new string(characters), isNested),
            string text => text.Length <= MaxElements ? Driver.Json(text) : Size(text.Length),
            IList list when !isNested && list is not Array { Rank: > 1 } => Elements(list),
            ICollection collection => Size(collection.Count),
            _ when value.GetType().GetField("next", Driver.Any) is not null => Linked(value),
            _ => Preorder(value),
        };
    }

    private static string Size(int size) {
        return $"{{\"size\":{size}}}";
    }

    private static string Elements(IList list) {
        var elements = list.Cast<object?>().Take(MaxElements).Select(each => Encode(each, true));
        return $"[{string.Join(',', elements)}]";
    }

    private static object? Field(object node, string name) {
        return node.GetType().GetField(name, Driver.Any)?.GetValue(node);
    }

    private static string Linked(object head) {
        var values = new List<int>();
        for (object? node = head; node is not null; node = Field(node, "next")) {
            if (Field(node, "val") is not int value || values.Count > MaxElements) return "{}";
            values.Add(value);
        }
        return $"{{\"linked\":[{string.Join(',', values)}]}}";
    }

    private static string Preorder(object root) {
        var (waiting, values) = (new Stack<object?>([root]), new List<string>());
        while (waiting.TryPop(out object? node)) {
            if (node is null) {
                values.Add("null");
                continue;
            }
            if (Field(node, "val") is not int value || values.Count > MaxElements) return "{}";
            values.Add($"{value}");
            waiting.Push(Field(node, "right"));
            waiting.Push(Field(node, "left"));
        }
        return $"{{\"tree\":[{string.Join(',', values)}]}}";
    }
}
}
