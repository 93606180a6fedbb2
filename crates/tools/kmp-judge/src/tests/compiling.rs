//! Workarounds, second builds, and whose fault a failure is.

use std::cell::RefCell;
use std::time::Duration;

use futures_lite::future::block_on;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{assert_contains, problem, suite};
use super::scripted::{Behaviour, Scripted, ScriptedHost, answers, says};
use crate::compile::builder::Builder;
use crate::compile::solution::Solution;
use crate::{BuildProfile, Submission, ToolVersion, Verdict, VerdictKind, judge, languages};

const METHOD: &str = "def strStr(t, p): return find(t, p)\n";

/// A Python that fails to load, with this error, on the first line that begins with `marker`.
fn failing_on(marker: &'static str, error: &'static str) -> ScriptedHost {
    ScriptedHost::new(move |sources| {
        let line = sources
            .first_file()
            .text()
            .lines()
            .position(|line| line.starts_with(marker));
        let reply = line.map_or("ready\n".into(), |line| {
            format!("crash {} \"{error}\"\n", line + 1)
        });
        Ok(Scripted::new(move |_| vec![says(&reply)]))
    })
}

#[rstest]
#[case::fence(format!("```python\n{METHOD}```\n"), "```", "SyntaxError", Some("inside the Markdown fence"))]
#[case::import(format!("import helpers\n{METHOD}"), "import", "ModuleNotFoundError", Some("imported on line 1"))]
#[case::two_imports(format!("import a\nimport b\n{METHOD}"), "import", "ImportError", Some("imported on lines 1 and 2"))]
#[case::a_test(format!("{METHOD}assert strStr('a', 'b')\n"), "assert", "AssertionError", Some("code that starts on line 2"))]
#[case::a_base_class(format!("class Solution(Base):\n  {METHOD}"), "class Solution(B", "NameError", Some("class on line 1 inherits"))]
#[case::a_base_class_of_the_file_stays(format!("class B: pass\nclass Solution(B, C):\n  {METHOD}"), "class Solution(B", "NameError", None)]
#[case::what_it_uses_stays(format!("find = missing\n{METHOD}"), "find", "NameError", None)]
#[case::the_method_stays(METHOD.into(), "def", "TypeError", None)]
fn what_stops_a_file_from_loading_is_left_out_if_it_is_not_needed(
    #[case] source: String,
    #[case] marker: &'static str,
    #[case] error: &'static str,
    #[case] note: Option<&str>,
) {
    let (host, python) = (failing_on(marker, error), languages::named("py").unwrap());
    let builder = Builder::new(&host, python, &problem(28).signature, &source);
    let compiled = Solution::compile(&builder, python.parse(&source), BuildProfile::Verdict);
    let (solution, loaded) = block_on(compiled).unwrap();
    assert_eq!(loaded.is_ok(), note.is_some());
    let text = solution.file.text();
    assert_eq!(
        (text.len(), text.lines().count()),
        (source.len(), source.lines().count())
    );
    assert_contains(text, METHOD);
    if let Some(note) = note {
        assert_contains(
            &block_on(solution.notes(&Verdict::Accepted, false))[0].text,
            note,
        );
    }
}

#[rstest]
#[case::wraps_round_to_the_right_answer(true, true, Verdict::Accepted, true)]
#[case::crashes_either_way(true, false, Verdict::RuntimeError { message: "x".into(), line: None }, true)]
#[case::has_no_checks(false, true, Verdict::RuntimeError { message: "x".into(), line: None }, false)]
fn a_crash_under_overflow_checks_gets_a_build_without_them(
    #[case] checks_overflow: bool,
    #[case] passes_unchecked: bool,
    #[case] verdict: Verdict,
    #[case] is_rebuilt: bool,
) {
    let host = ScriptedHost::new(move |sources| {
        let passes = passes_unchecked && sources.profile == BuildProfile::AsLeetCode;
        let mut program = Scripted::model(problem(459), move |input, _| match passes {
            true => answers(problem(459).solve(input)),
            false => Behaviour::Fails("crash 0 \"x\""),
        });
        program.runtime.checks_overflow = checks_overflow;
        Ok(program)
    });
    let (rust, signature) = (languages::named("rs").unwrap(), &problem(459).signature);
    let builder = Builder::new(&host, rust, signature, "");
    let (solution, loaded) = block_on(Solution::compile(
        &builder,
        rust.parse(""),
        BuildProfile::Verdict,
    ))
    .unwrap();
    let tested = block_on(solution.test(loaded, suite(459))).unwrap();
    assert_eq!(
        (tested.result.verdict, tested.overflow.is_some()),
        (verdict, is_rebuilt)
    );
}

#[rstest]
#[case::the_files("solution0.go:2: syntax error", false, Ok(VerdictKind::CompileError))]
#[case::no_line_but_the_starter_builds("link failed", false, Ok(VerdictKind::CompileError))]
#[case::the_machines("link failed", true, Err("cannot build and run even our own starter"))]
#[case::old_tools("solution0.go:2: undefined: min", false, Err("needs Go 1.21 or later"))]
#[case::a_name_like_a_new_one(
    "solution0.go:2: undefined: minimum",
    false,
    Ok(VerdictKind::CompileError)
)]
fn a_fault_of_the_machine_is_no_verdict(
    #[case] errors: &'static str,
    #[case] refuses_the_starter: bool,
    #[case] expected: Result<VerdictKind, &str>,
) {
    let mut host = ScriptedHost::new(move |sources| match sources.first_file().text() {
        text if text.contains("not written yet") && !refuses_the_starter => {
            Ok(Scripted::new(|_| vec![says("ready\n")]))
        }
        _ => Err(errors.into()),
    });
    host.version = || {
        Some(ToolVersion {
            tool: "Go",
            here: "go1.19.2".into(),
            on_leetcode: "1.23",
            features: &[("1.21", &["undefined: min"])],
        })
    };
    let submission = Submission {
        problem: problem(796),
        language: languages::named("go").unwrap(),
        source: "func rotateString() {\nmin()\n}",
        own_cases: &[],
        time_limit: Duration::from_secs(2),
        wants_a_hint: false,
    };
    let entries = RefCell::new(0);
    let judged = block_on(judge(&host, &submission, &|_| {}, &|_| {
        *entries.borrow_mut() += 1
    }));
    match expected {
        Ok(kind) => assert_eq!(judged.unwrap(), kind),
        Err(cause) => {
            assert_contains(&judged.unwrap_err().to_string(), cause);
            assert_eq!(entries.into_inner(), 0);
        }
    }
}

#[rstest]
#[case::unused("j = 0", "kmp0_")]
#[case::taken_in_any_case("KMP0_x, kmp4_y", "kmp5_")]
fn our_names_get_a_prefix_that_the_file_lacks(#[case] source: &str, #[case] prefix: &str) {
    let host = failing_on("", "");
    assert_eq!(
        Builder::new(&host, languages::ALL[0], &problem(28).signature, source).prefix,
        prefix
    );
}
