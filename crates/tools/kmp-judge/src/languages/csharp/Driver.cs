// Calls a C# solution on each input. Arguments: the class, the method, the signature's types, the
// message for a missing method, and then the three that every driver gets.

#nullable enable

// What LeetCode provides.
global using System;
global using System.Collections;
global using System.Collections.Generic;
global using System.IO;
global using System.Linq;
global using System.Numerics;
global using System.Text;
global using System.Text.RegularExpressions;

using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading;

/// <summary>LeetCode's. A file's own hides it.</summary>
public class TreeNode(int val = 0, TreeNode? left = null, TreeNode? right = null) {
    public int val = val;
    public TreeNode? left = left;
    public TreeNode? right = right;
}

namespace kmp_judge {
public static class Steps {
    private const int LastSteps = 1000;
    internal static int Left = int.MaxValue, FirstLooping, LastLooping;

    internal static void Allow(int steps) {
        (Left, FirstLooping, LastLooping) = (steps, int.MaxValue, 0);
    }

    public static void Count(int line) {
        if (--Left >= LastSteps) return;
        FirstLooping = Math.Min(FirstLooping, line);
        LastLooping = Math.Max(LastLooping, line);
        if (Left < 0) throw new OperationCanceledException("out of steps");
    }
}

public sealed class Driver(string[] arguments) {
    internal const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic |
                                      BindingFlags.Instance | BindingFlags.Static;
    private const int Untimed = 200;
    private const int LinuxThreadClock = 3, MacThreadClock = 16;
    private static readonly FileStream Replies =
        new("replies.kmp", FileMode.Append, FileAccess.Write, FileShare.ReadWrite, 0);
    private readonly string[] kinds = arguments[2].Split(',');
    private readonly Type[] types = typeof(Driver).Assembly.GetTypes();

    public static void Main(string[] arguments) {
        var output = arguments[4] == "loud"
                         ? new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true }
                         : TextWriter.Null;
        Console.SetOut(output);
        Console.SetError(output);
        var driver = new Driver(arguments);
        var worker = arguments[4] == "batch" ? new Thread(driver.TryEach, 2 << 20)
                                             : new Thread(driver.AnswerAll, 64 << 20);
        worker.Start();
        worker.Join();
    }

    private void AnswerAll() {
        try {
            if (FindMethod(0) is not MethodInfo method) {
                Reply($"unfit 0 {Json(arguments[3])}\n");
                return;
            }
            Reply("ready\n");
            foreach (string line in File.ReadLines("inputs.kmp")) {
                var (receiver, values) = (Receiver(method), Values(line, method));
                bool isTimed = line.Length > Untimed;
                long began = isTimed ? Clock() : 0;
                object? answer = method.Invoke(receiver, values);
                Reply($"{(isTimed ? Clock() - began : 0)} {Json(answer)}\n");
            }
        } catch (Exception error) {
            Report(error.GetBaseException());
        }
    }

    private void TryEach() {
        var cases = File.ReadLines("inputs.kmp").Select(line => line.Split('\t')).ToList();
        for (int copy = int.Parse(arguments[5]); copy < int.Parse(arguments[6]); copy++) {
            Reply(">");
            Steps.Allow(int.MaxValue);
            try {
                MethodInfo method = FindMethod(copy) ?? throw new MissingMethodException();
                foreach (string[] parts in cases) {
                    Steps.Allow(int.Parse(parts[0]));
                    string answer = Json(method.Invoke(Receiver(method), Values(parts[2], method)));
                    if (parts[1] != "" && answer != parts[1]) break;
                    Reply($"{int.Parse(parts[0]) - Steps.Left}.");
                }
            } catch (Exception) {
                Reply(Steps.Left < 0 ? $"?{Steps.FirstLooping},{Steps.LastLooping}" : "");
            }
        }
        Reply("!");
    }

    /// <summary>In Solution, or else in the class that the judge has chosen, or in any.</summary>
    private MethodInfo? FindMethod(int copy) {
        string prefix = $"kmp_copy{copy}.";
        return types.Where(type => type.FullName!.StartsWith(prefix, StringComparison.Ordinal))
            .OrderBy(type => (type.Name != "Solution", type.Name != arguments[0]))
            .SelectMany(type => type.GetMethods(Any))
            .FirstOrDefault(Fits);
    }

    private bool Fits(MethodInfo method) {
        var wanted = kinds.SkipLast(1).Select(kind => kind switch {
            "Text" => "String",
            "Integer" => "Int32",
            "List" => "Int32[]",
            _ => "TreeNode",
        });
        return method.Name == arguments[1] && !method.IsAbstract &&
               IsTheAnswerType(method.ReturnType) &&
               method.GetParameters().Select(each => each.ParameterType.Name).SequenceEqual(wanted);
    }

    /// <summary>Whether a caller could assign it to the type that the signature returns.</summary>
    private bool IsTheAnswerType(Type type) {
        return kinds[^1] switch {
            "Text" => type == typeof(string),
            "Integer" => type == typeof(int) || type == typeof(short),
            "Boolean" => type == typeof(bool),
            _ => type.IsAssignableTo(typeof(IList<int>)),
        };
    }

    private static object? Receiver(MethodInfo method) {
        return method.IsStatic ? null : Activator.CreateInstance(method.ReflectedType!, true);
    }

    private object?[] Values(string line, MethodInfo method) {
        object? Read(string field, int index) {
            if (kinds[index] == "Text") return field;
            int[] numbers = Array.ConvertAll(field.Split(','), int.Parse);
            if (kinds[index] == "Tree") {
                return Tree(numbers, method.GetParameters()[index].ParameterType);
            }
            return kinds[index] == "List" ? numbers : numbers[0];
        }
        return line.Split(' ').Select(Read).ToArray();
    }

    private static object? Tree(int[] triples, Type type) {
        void Set(object node, string name, object? value) {
            type.GetField(name, Any)?.SetValue(node, value);
            type.GetProperty(name, Any)?.SetValue(node, value);
        }
        // Index 0 stands for no child, and is null until the root is made, last.
        var nodes = new object?[triples.Length / 3];
        for (int at = triples.Length - 3; at >= 0; at -= 3) {
            object node = RuntimeHelpers.GetUninitializedObject(type);
            Set(node, "val", triples[at]);
            Set(node, "left", nodes[triples[at + 1]]);
            Set(node, "right", nodes[triples[at + 2]]);
            nodes[at / 3] = node;
        }
        return nodes[0];
    }

    private static void Report(Exception error) {
        if (error is OutOfMemoryException) {
            Replies.Write("memory\n"u8);
            return;
        }
        var own = new StackTrace(error, true).GetFrames().FirstOrDefault(
            frame => Path.GetFileName(frame.GetFileName()) == "solution0.cs");
        string message = $"{error.GetType()}: {error.Message}".Replace("kmp_copy0.", "");
        Reply($"crash {own?.GetFileLineNumber() ?? 0} {Json(message)}\n");
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, [Out] long[] secondsAndNanoseconds);

    /// <summary>Windows counts a thread's time only in steps of 16 ms.</summary>
    private static long Clock() {
        if (OperatingSystem.IsWindows()) return (long)Stopwatch.GetElapsedTime(0).TotalNanoseconds;
        var time = new long[2];
        _ = ClockGetTime(OperatingSystem.IsMacOS() ? MacThreadClock : LinuxThreadClock, time);
        return time[0] * 1_000_000_000 + time[1];
    }

    internal static void Reply(string text) {
        Replies.Write(Encoding.UTF8.GetBytes(text));
    }

    internal static string Json(object? value) {
        return value switch {
            null => "null",
            bool flag => flag ? "true" : "false",
            int or long or uint or ulong or short or ushort or byte => $"{value}",
            IEnumerable<int> numbers => $"[{string.Join(',', numbers)}]",
            _ => Quoted($"{value}"),
        };
    }

    private static string Quoted(string text) {
        var json = new StringBuilder("\"");
        foreach (char character in text) {
            if (character is < ' ' or '"' or '\\') {
                json.Append($"\\u{(int)character:x4}");
            } else {
                json.Append(character);
            }
        }
        return json.Append('"').ToString();
    }
}
}
