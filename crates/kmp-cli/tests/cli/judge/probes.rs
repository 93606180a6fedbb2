//! The probes see every write, wherever it stands, and change no answer.

use std::collections::BTreeSet;

use kmp_values::Value as Input;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// Each variable's name, with an integer that it was given.
type Writes = BTreeSet<(String, i64)>;

/// From every step of the trace, which must end in the right answer.
fn probed(name: &str, source: &str, arguments: &[&str]) -> Writes {
    let folder = Folder::with(name, source);
    let mut command = folder.kmp_command(&[&["trace"], arguments, &["--code", name]].concat());
    let steps = run(command.env("COLUMNS", "9999")).ok();
    assert!(
        steps.ends_with("which is right.\n")
            && !steps.contains("stops here")
            && !steps.contains("wrong step"),
        "{steps}"
    );
    let write = |sentence: &str| {
        let (name, value) = sentence
            .trim_start()
            .strip_prefix('`')?
            .split_once("` is now ")?;
        Some((name.trim_start_matches('$').into(), value.parse().ok()?))
    };
    steps.split(['.', '\n']).filter_map(write).collect()
}

/// Gives `k` 1 to 4, each in a condition that comes out false or goes round again.
const IN_C: &str =
    "int k = 0; if (++k > 9) k = 7; if (k++ > 9 || (k += 1) > 9) k = 8; do { } while (++k < 4);";

#[rstest]
#[case::cpp(
    "cpp",
    "struct Solution { int strStr(string t, string p) { WRITES return 0; } };"
)]
#[case::c("c", "int strStr(char* t, char* p) { WRITES return 0; }")]
#[case::java(
    "java",
    "class Solution { int strStr(String t, String p) { WRITES return 0; } }"
)]
#[case::csharp(
    "cs",
    "public class Solution { public int StrStr(string t, string p) { WRITES return 0; } }"
)]
#[case::javascript(
    "js",
    "function strStr(t, p) { let k = 0; if (++k > 9) k = 7; [1, 2].some(() => k++ > 9); do { } while (++k < 4); return 0; }"
)]
#[case::php(
    "php",
    "class Solution { function strStr($t, $p) { $k = 0; if (++$k > 9 || $k++ > 9) $k = 7; do { } while (++$k < 4); return 0; } }"
)]
#[case::go(
    "go",
    "func strStr(t, p string) int { k := 0; for n := 0; n < 4; n++ { if k++; k > 9 { k = 7 } }; return 0 }"
)]
#[ignore = "needs every language"]
fn a_write_in_a_condition_is_seen(#[case] extension: &str, #[case] source: &str) {
    let writes = probed(
        &format!("a.{extension}"),
        &source.replace("WRITES", IN_C),
        &["28", "a", "a"],
    );
    let values = writes
        .iter()
        .filter(|(name, _)| name == "k")
        .map(|(_, value)| *value);
    assert_eq!(Vec::from_iter(values), [0, 1, 2, 3, 4]);
}

/// Prints each integer that a local variable holds, other than as a parameter of its function or
/// of a lambda, before each instruction.
const TRACER: &str = "
import json, sys
from typing import *
held = set()
def trace(frame, event, _):
    frame.f_trace_opcodes = True
    code = frame.f_code
    if code.co_filename == 'a.py' and code.co_name not in ('<module>', '<lambda>', 'Solution'):
        given = code.co_varnames[:code.co_argcount] + code.co_freevars
        held.update(pair for pair in frame.f_locals.items() if type(pair[1]) is int and pair[0] not in given)
    return trace
exec(compile(open('a.py').read(), 'a.py', 'exec'))
method = getattr(Solution(), sys.argv[1])
sys.settrace(trace)
method(*map(json.loads, sys.argv[2:]))
sys.settrace(None)
print(json.dumps(list(held)))
";

const IN_EXPRESSIONS: &str = "\
class Solution:
    def strStr(self, t, p):
        n = 0
        while (n := n + 1) < 3 or (m := n * 2) < 0: pass
        if (k := m + 1) > 99: return -2
        squares = [a * b for a in range(3) for b in range(4, 6) if a + b > 4]
        if any(d > 9 for d in squares): k += 1
        return t.find(p)
";

#[test]
#[ignore = "needs Python"]
fn python_probes_agree_with_its_own_tracer() {
    let takes_no_tree = |problem: &&&Problem| !problem.signature.takes(kmp_values::Type::Tree);
    let models = PROBLEMS
        .iter()
        .filter(takes_no_tree)
        .map(|problem| (*problem, model(&problem.number.to_string(), "py")));
    for (problem, source) in
        models.chain([(kmp_problems::find("28").unwrap(), IN_EXPRESSIONS.into())])
    {
        // 1397's smallest example takes more steps than a trace has.
        let input = match problem.number {
            1397 => vec![1_usize.into(), "a".into(), "c".into(), "b".into()],
            _ => problem.examples().next().unwrap(),
        };
        let json = Vec::from_iter(input.iter().map(Input::to_string));
        let number = problem.number.to_string();
        let words = Vec::from_iter(
            [number.as_str()]
                .into_iter()
                .chain(json.iter().map(|value| value.trim_matches('"'))),
        );
        let mut ours = probed("a.py", &source, &words);

        let folder = Folder::with("a.py", &source);
        let mut python = folder.command("python3", &["-c", TRACER, problem.signature.method]);
        let theirs: Writes = serde_json::from_str(&run(python.args(&json)).ok()).unwrap();
        ours.retain(|(name, _)| theirs.iter().any(|(other, _)| other == name));
        assert!(!theirs.is_empty());
        assert_eq!(ours, theirs, "{source}");
    }
}
