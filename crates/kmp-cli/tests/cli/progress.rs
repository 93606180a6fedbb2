//! The record, as the command keeps, shows, exports and imports it.

use std::fs;

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{Folder, assert_contains};

const VERSION_1: &str =
    include_str!("../../../tools/kmp-progress/tests/progress/record-version-1.jsonl");
const NO_METHOD: &str = "fn main() {";

fn problem(folder: &Folder, number: u32) -> Value {
    let progress: Value = serde_json::from_str(&folder.kmp(&["progress", "--json"]).ok()).unwrap();
    let problems = progress["problems"].as_array().unwrap();
    assert_eq!(problems.len(), kmp_problems::PROBLEMS.len());
    problems
        .iter()
        .find(|each| each["number"] == number)
        .unwrap()
        .clone()
}

#[test]
fn the_first_attempt_says_where_the_record_is_and_json_records_nothing() {
    let folder = Folder::with("a.rs", NO_METHOD);
    fs::remove_file(folder.record_path()).unwrap();
    assert_eq!(folder.kmp(&["judge", "28", "a.rs", "--json"]).code, 1);
    assert!(!folder.record_path().exists());
    let [first, second] = [(); 2].map(|()| folder.kmp(&["judge", "28", "a.rs"]));
    assert_contains(&first.stderr, &folder.record_path().display().to_string());
    assert_eq!(second.stderr, "");
    assert_eq!(
        problem(&folder, 28),
        json!({ "number": 28, "attempts": 2, "solved": false })
    );
}

#[test]
fn a_mistake_is_listed_once_it_is_made_on_a_second_problem() {
    let folder = Folder::new();
    let mut lines = VERSION_1.lines();
    let attempt = lines.find(|line| line.contains("wrong-answer")).unwrap();
    let again = attempt.replace(r#""problem":28"#, r#""problem":459"#);
    fs::write(folder.record_path(), format!("{VERSION_1}{again}\n")).unwrap();
    assert_contains(&folder.kmp(&["progress"]).ok(), "is needed, made 2 times");
}

#[test]
fn a_step_that_is_half_done_says_what_is_left() {
    let folder = Folder::new();
    let quiz = ["table", "aabaabaaa", "--quiz"];
    folder.kmp_typing(&quiz, "1 0 1 2 3 4 5 2").ok();
    let progress = folder.kmp(&["progress"]).ok();
    assert_contains(&progress, "Test yourself (still to do: Search by hand)");
    assert_contains(&progress, "kmp trace 28 --quiz");
}

#[test]
#[ignore = "needs Python"]
fn a_named_mistake_is_recorded_by_its_id_and_comes_back_in_a_review() {
    let right = kmp_sources::find("strstr-28", "kmp.py").unwrap().text;
    let folder = Folder::with("wrong.py", right.replace("= table[matched - 1]", "-= 1"));
    folder.write("right.py", right);
    folder.kmp(&["judge", "28", "wrong.py", "--locale", "zh"]);
    folder.kmp(&["judge", "28", "wrong.py", "--hint"]);
    folder.kmp(&["judge", "28", "right.py"]).ok();
    assert_contains(
        &folder.record(),
        r#""verdict":"wrong-answer","mistakes":["one-shorter"],"hint":true"#,
    );
    assert_eq!(
        problem(&folder, 28),
        json!({ "number": 28, "attempts": 3, "solved": true })
    );
    let progress = folder.kmp(&["progress"]).ok();
    assert!(
        !progress.contains("falling back"),
        "a hint is no second mistake"
    );
    assert_contains(&progress, "kmp new 1392 mine1392.py");
    let review = folder.kmp_typing(&["review"], &"0\n".repeat(30)).ok();
    assert_contains(&review, "The bug is falling back by one character");
}

#[rstest]
#[case::a_folder_in_its_place(None, "cannot write")]
#[case::a_newer_version(Some(VERSION_1.replace(":1}", ":2}")), "newer version")]
fn a_record_that_cannot_be_written_earns_one_note(
    #[case] content: Option<String>,
    #[case] cause: &str,
) {
    let folder = Folder::with("a.rs", NO_METHOD);
    let judged = folder.kmp(&["judge", "28", "a.rs"]);
    fs::remove_file(folder.record_path()).unwrap();
    match &content {
        Some(content) => fs::write(folder.record_path(), content).unwrap(),
        None => fs::create_dir(folder.record_path()).unwrap(),
    }
    let again = folder.kmp(&["judge", "28", "a.rs"]);
    assert_eq!((again.code, &again.stdout), (judged.code, &judged.stdout));
    let quiz = folder.kmp_typing(&["table", "abab", "--quiz"], "0 1 2");
    for stderr in [&again.stderr, &quiz.stderr] {
        assert_contains(stderr, cause);
        assert_eq!(stderr.lines().count(), 1);
    }
    assert_contains(&quiz.ok(), "Score: 3 of 3.");
    if let Some(content) = content {
        folder.kmp(&["progress"]).assert_refused(cause);
        folder.kmp(&["review"]).assert_refused(cause);
        assert_eq!(folder.record(), content);
    }
}

#[test]
fn an_import_merges_and_counts_once() {
    let folder = Folder::with("a.rs", NO_METHOD);
    let utf16: Vec<u8> = ["\u{feff}", VERSION_1]
        .concat()
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    folder.write("in.jsonl", VERSION_1);
    folder.write("from-powershell.jsonl", utf16);
    folder.kmp(&["judge", "28", "a.rs"]);
    let import = |name| folder.kmp(&["progress", "--import", name]).ok();
    assert_eq!(import("in.jsonl"), "Added 10 entries, of 10 in the file.\n");
    assert_eq!(
        import("from-powershell.jsonl"),
        "Added 0 entries, of 10 in the file.\n"
    );
    assert_eq!(
        problem(&folder, 28),
        json!({ "number": 28, "attempts": 4, "solved": true })
    );
}

#[test]
fn a_bad_import_changes_nothing() {
    let folder = Folder::with("cut", &VERSION_1[..VERSION_1.len() - 9]);
    fs::File::create(folder.path("huge"))
        .unwrap()
        .set_len((64 << 20) + 1)
        .unwrap();
    folder.write("binary", [0xff, 0, 0x1b, 7]);
    let before = folder.record();
    for (name, cause) in [
        ("cut", "line 11 is damaged"),
        ("huge", "64 MiB"),
        ("binary", "not an exported record"),
    ] {
        folder
            .kmp(&["progress", "--import", name])
            .assert_refused(cause);
    }
    assert_eq!(folder.record(), before);
}

#[test]
fn an_export_replaces_only_what_it_includes() {
    let folder = Folder::with("notes", "mine");
    let export = |name| folder.kmp(&["progress", "--export", name]);
    folder.write("elsewhere", VERSION_1);
    export("out").ok();
    export("notes").assert_refused("not an exported record");
    export("elsewhere").assert_refused("import it first");
    folder.kmp(&["progress", "--import", "elsewhere"]).ok();
    assert_eq!(export("out").ok(), "Wrote 10 entries to out.\n");
    assert_eq!(
        [folder.read("out"), export("-").ok(), folder.read("notes")],
        [VERSION_1, VERSION_1, "mine"]
    );
}

#[test]
fn a_damaged_line_is_skipped_and_told_of() {
    let folder = Folder::new();
    fs::write(folder.record_path(), format!("{VERSION_1}{{\"time\":17")).unwrap();
    let ran = folder.kmp(&["progress"]);
    assert_contains(&ran.stderr, "line 12 of");
    assert_contains(&ran.ok(), "[x] 28. ");
}

#[cfg(target_os = "linux")]
#[test]
fn it_is_in_the_users_data_folder_unless_another_is_named() {
    let folder = Folder::with("in", VERSION_1);
    let mut command = folder.kmp_command(&["progress", "--import", "in"]);
    crate::support::run(
        command
            .env("KMP_DATA_DIR", "")
            .env("XDG_DATA_HOME", folder.path("data")),
    )
    .ok();
    assert_eq!(folder.read("data/kmp/record.jsonl"), VERSION_1);
}
