//! `kmp trace --code`.

use kmp_values::Value as Input;
use rstest::rstest;

use super::causes::{kmp_with, python};
use super::*;

const RESETS: &str = "\
impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let (text, pattern, mut got) = (haystack.as_bytes(), needle.as_bytes(), 0);
        for at in 0..text.len() {
            if text[at] == pattern[got] {
                got += 1;
            } else {
                got = 0;
            }
            if got == pattern.len() {
                return (at + 1 - got) as i32;
            }
        }
        -1
    }
}
";

pub(super) fn trace(name: &str, source: &str, arguments: &[&str]) -> Ran {
    Folder::with(name, source).kmp(&[&["trace"], arguments, &["--code", name]].concat())
}

#[test]
fn the_first_wrong_step_is_marked() {
    let steps = trace("a.rs", RESETS, &["28", "aab", "ab"]).ok();
    let wrong = steps
        .split("\n\nStep ")
        .find(|step| step.contains("the first wrong step"))
        .unwrap();
    for part in [
        ": line 8",
        "> got = 0;",
        "text        a  a  b",
        "at = 1",
        "Wrong: After `aa`, `got` is 0",
    ] {
        assert_contains(wrong, part);
    }
    assert!(
        steps.ends_with("Your answer is -1, and the right one is 1.\n"),
        "{steps}"
    );
}

#[rstest]
#[case(&["28", "a b", "a"], "within the problem's limits")]
#[case(&["28", "ab", "a", "--quiz"], "cannot be used with")]
#[case(&["28", "ab", "a", "--approach", "kmp"], "cannot be used with")]
fn what_cannot_be_traced_is_refused(#[case] arguments: &[&str], #[case] cause: &str) {
    trace("a.rs", RESETS, arguments).assert_refused(cause);
}

#[rstest]
#[case::endless(kmp_with("j = lps[j - 1]", "j = lps[j]"), "so it never ends")]
#[case::ever_growing(
    python("strStr(self, t, p)", "i = 0\nwhile True:\n    i += 1"),
    "The trace stops here, after 5000 steps"
)]
#[case::crash(
    python("strStr(self, t, p)", "return t[9]"),
    "Your code crashes: IndexError"
)]
#[case::hidden_progress(
    python(
        "strStr(self, t, p)",
        "rest = iter(t)\nwhile True:\n    c = len(next(rest))"
    ),
    "Your code crashes: StopIteration"
)]
#[case::changed_by_a_method(
    python("strStr(self, t, p)", "rest = [1, 2]\nc = rest.pop()\nreturn rest[1]"),
    "`rest` has length 1"
)]
#[case::escapes(
    python("strStr(self, t, p)", "x = '\x1b[2J'\nreturn -1"),
    r"x = '\u{1b}[2J'"
)]
#[ignore = "needs Python"]
fn a_run_that_goes_badly_is_still_shown(#[case] source: String, #[case] says: &str) {
    let steps = trace("a.py", &source, &["28", "ab", "aa"]).ok();
    assert_contains(&steps.replace('\n', " "), says);
    assert!(!steps.contains('\x1b'));
}

#[test]
#[ignore = "needs Python"]
fn the_report_offers_a_command_that_works() {
    let folder = Folder::with("mine.txt", kmp_with("k = lps[k - 1]", "k -= 1"));
    let report = folder
        .kmp(&["judge", "28", "mine.txt", "--lang", "python"])
        .stdout;
    let command = report
        .lines()
        .find_map(|line| line.strip_prefix("Watch it   kmp "))
        .unwrap();
    assert_contains(
        &folder.kmp(&Vec::from_iter(command.split(' '))).ok(),
        "Wrong: For `ababbb`, `lps[4]` is 2",
    );
}

#[test]
#[ignore = "needs Python"]
fn a_file_that_does_not_compile_is_refused() {
    trace("a.py", "def (", &["28", "ab", "a"]).assert_refused("a.py does not compile");
}

/// The probes change no answer, and right code has no wrong step. The solutions are much alike, so
/// past 28 each is traced in Python and, by turns, in one other language.
#[test]
#[ignore = "needs every language"]
fn the_model_solutions_can_be_traced() {
    for (turn, problem) in PROBLEMS.iter().enumerate() {
        let word = |value: Input| value.to_string().trim_matches('"').to_string();
        let arguments = Vec::from_iter(
            [problem.number.to_string()]
                .into_iter()
                .chain(problem.examples().next().unwrap().into_iter().map(word)),
        );
        let words = Vec::from_iter(arguments.iter().map(String::as_str));
        let extensions = match problem.number {
            28 => languages_with_a_model(problem),
            _ => vec!["py", ["rs", "cpp", "java"][turn % 3]],
        };
        for extension in extensions {
            let source = model(words[0], extension);
            let steps = trace(&format!("a.{extension}"), &source, &words).ok();
            let is_whole = steps.contains("It returns")
                && !steps.contains("stops here")
                && !steps.contains("wrong step");
            assert!(
                is_whole && steps.ends_with("which is right.\n"),
                "{} in {extension}:\n{steps}",
                problem.number
            );
        }
    }
}
