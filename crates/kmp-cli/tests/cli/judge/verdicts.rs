use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::json;

use super::*;

#[rstest]
fn every_export_is_accepted(#[values("28", "459", "214", "686", "796", "1392")] problem: &str) {
    for approach in approaches(problem) {
        let source = kmp(&["export", problem, "--approach", &approach]).ok();
        let (report, _) = judge_file(problem, "a.rs", source, &["--time-limit", "20"]);
        assert_eq!(
            (&report["verdict"], &report["notes"]),
            (&json!("accepted"), &json!([])),
            "{approach}"
        );
    }
}

#[rstest]
fn every_starter_compiles_and_is_rejected(
    #[values("28", "459", "214", "686", "796", "1392")] problem: &str,
) {
    let judged = judge_file(problem, "a.rs", kmp(&["new", problem, "-"]).ok(), &[]);
    assert_verdict(&judged, "runtime-error", "not yet implemented");
}

#[test]
fn new_never_overwrites() {
    let folder = Folder::with("strstr_28.rs", "my work");
    folder.kmp(&["new", "28"]).assert_refused("exists already");
    assert_eq!(folder.read("strstr_28.rs"), "my work");
}

#[test]
fn a_failure_has_the_promised_fields() {
    let expected = json!({
        "verdict": "wrong-answer", "input": ["zz", "a"], "expected": -1, "actual": 7,
        "diagnosis": null, "growth": null, "notes": [],
    });
    assert_eq!(
        judge("28", &after(r#"if haystack == "zz" { return 7; }"#)),
        expected
    );
}

#[test]
fn a_long_failure_is_shrunk_and_written_compactly() {
    let source = after(r#"eprint!("{}\x1b", haystack.len()); [0; 700].to_vec()[haystack.len()];"#);
    let text = Folder::with("my file.rs", source)
        .kmp(&["judge", "28", "my file.rs"])
        .stdout;
    for part in [
        r#"haystack = "a" × 700, needle = "b""#,
        "my file.rs:2:",
        r"Printed    700\u{1b}",
    ] {
        assert_contains(&text, part);
    }
}

#[test]
fn a_panic_inside_the_standard_library_has_the_users_line() {
    let judged = judge_file(
        "28",
        "a.rs",
        after("std::hint::black_box(vec![0u64; usize::MAX / haystack.len()]);"),
        &[],
    );
    assert_verdict(&judged, "runtime-error", "a.rs:2:");
}

#[rstest]
#[case::overflow("let _ = std::hint::black_box(haystack.len() - needle.len());", &["overflow"], "line 2")]
#[case::deliberate("let _ = std::hint::black_box(haystack.len().wrapping_sub(9));", &[], "")]
#[case::empty_needle("if needle.is_empty() { return -1; }", &["empty-input"], "gives -1")]
#[case::endless_when_empty("while std::hint::black_box(needle.is_empty()) {}", &["empty-input"], "not finish")]
#[case::buffer_at_the_limit("std::hint::black_box([0u8; 10_001])[haystack.len()];", &[], "")]
fn accepts_with_notes(#[case] statement: &str, #[case] kinds: &[&str], #[case] says: &str) {
    let report = judge("28", &after(statement));
    assert_eq!(report["verdict"], "accepted");
    let notes = report["notes"].as_array().unwrap();
    assert_eq!(
        Vec::from_iter(notes.iter().map(|note| note["kind"].as_str().unwrap())),
        kinds
    );
    assert_contains(&report["notes"].to_string(), says);
}

#[test]
fn own_cases_are_judged_if_within_the_limits() {
    let folder = Folder::with("a.rs", after(r#"if needle == "secret" { return 9; }"#));
    folder.write("cases.txt", r#"haystack = "mysecret", needle = "secret""#);
    let arguments = ["judge", "28", "a.rs", "--input", "cases.txt"];
    assert_contains(&folder.kmp(&arguments).stdout, "kmp trace 28 ");
    folder.write("cases.txt", "\n\"Hello\"\n\"ll\"");
    folder
        .kmp(&arguments)
        .assert_refused("line 2 is outside the problem's limits");
}

#[rstest]
#[case::rust("a.rs", "rustup.rs")]
#[case::python("a.py", "install Python")]
#[case::cpp("a.cc", "install g++")]
#[case::java("a.java", "install a JDK")]
fn says_what_to_install(#[case] name: &str, #[case] advice: &str) {
    let folder = Folder::with(name, after(""));
    run(folder.kmp_command(&["judge", "28", name]).env("PATH", "")).assert_refused(advice);
}

#[rstest]
#[case::no_such_file(&["gone.rs"], "cannot read gone.rs")]
#[case::no_time(&["a.rs", "--time-limit", "NaN"], "from 0.001 to 3600")]
#[case::no_such_language(&["a.rs", "--lang", "go"], "rust, python, cpp, java")]
fn cannot_judge(#[case] arguments: &[&str], #[case] cause: &str) {
    kmp(&[&["judge", "28"], arguments].concat()).assert_refused(cause);
}
