use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};
use unicode_width::UnicodeWidthStr;

use crate::support::*;

const HOSTILE: &str = "</script><b>&`\x1b[2J\0\u{ffff}]]>";

#[rstest]
#[case::brute_force("brute-force", 0, 15)]
#[case::kmp("kmp", 8, 10)]
#[case::minus_one("kmp-minus-one", 8, 10)]
#[case::shifted("kmp-shifted", 5, 10)]
#[case::nextval("kmp-nextval", 10, 10)]
#[case::textbook("kmp-textbook", 5, 10)]
fn counts_the_running_example(#[case] approach: &str, #[case] table: usize, #[case] search: usize) {
    let ran = kmp(&[
        "trace",
        "28",
        "aabaabaafa",
        "aabaaf",
        "--json",
        "--approach",
        approach,
    ]);
    let trace: Value = serde_json::from_str(&ran.ok()).unwrap();
    assert_eq!(trace["answer"], 3);
    assert_eq!(
        trace["comparisons"],
        json!({ "table": table, "search": search })
    );
}

#[test]
fn a_step_has_the_promised_fields() {
    let ran = kmp(&["trace", "28", "aabaabaafa", "aabaaf", "--json"]);
    let expected = json!({
        "phase": "search", "shift": 0, "matched": 5, "consulted": 4, "kept": 2, "written": null,
        "compared": { "text": 5, "pattern": 5, "equal": false },
        "reason": "`b` is not `f`; the longest border of the matched `aabaa` is `aa` \
                   (table[4] = 2), so keep 2 characters and compare again.",
    });
    assert_eq!(
        serde_json::from_str::<Value>(&ran.ok()).unwrap()["steps"][15],
        expected
    );
}

#[rstest]
#[case::other_approach(&["trace", "28", "a", "a", "--approach", "builtin"], "these can: brute-force, kmp,")]
#[case::too_long(&["trace", "459", &"世".repeat(201)], "up to 200 characters")]
#[case::table_too_long(&["table", &"a".repeat(201), "--trace"], "up to 200 characters")]
#[case::several_cases(&["trace", "459", "s = \"a\" s = \"b\""], "--case, from 1 to 2")]
#[case::no_such_case(&["trace", "459", "a", "--case", "0"], "--case, from 1 to 1")]
#[case::step_when_piped(&["trace", "459", "a", "--step"], "needs a terminal")]
#[case::two_views(&["trace", "459", "a", "--json", "--svg", "a.svg"], "cannot be used with")]
#[case::no_pattern(&["table", "--trace"], "PATTERN")]
#[case::view_without_trace(&["table", "a", "--json"], "--trace")]
#[case::huge_figure(&["trace", "28", &"a".repeat(200), &("a".repeat(99) + "b"), "--approach", "brute-force", "--svg", "-"], "too large for a browser")]
#[case::no_such_folder(&["trace", "459", "a", "--html", "gone/a.html"], "cannot write gone")]
fn refuses(#[case] arguments: &[&str], #[case] cause: &str) {
    kmp(arguments).assert_refused(cause);
}

#[test]
fn the_quiz_asks_once_for_each_entry_and_each_character() {
    let folder = Folder::with("answers", "1 0 1 2 0  1 2 3 4 5 0 4 5 6");
    let mut command = folder.kmp_command(&["trace", "28", "aabaabaafa", "aabaaf", "--quiz"]);
    let quiz = run(command.stdin(std::fs::File::open(folder.path("answers")).unwrap())).ok();
    assert_contains(&quiz, "Question 5 of 14: building the table");
    assert_contains(&quiz, "A known mistake gives that answer: going to 0");
    assert_contains(&quiz, "Score: 13 of 14.");
}

#[rstest]
#[case::table(&["table", "--quiz"], "8 questions")]
#[case::search(&["trace", "28", "--quiz"], "16 questions")]
fn a_quiz_with_no_input_makes_one_up(#[case] arguments: &[&str], #[case] opening: &str) {
    assert_contains(&kmp(arguments).ok(), opening);
}

#[test]
fn overwrites_only_an_earlier_trace() {
    let folder = Folder::with("mine.html", "my notes");
    folder
        .kmp(&["trace", "459", "a", "--html", "mine.html"])
        .assert_refused("not an earlier trace");
    assert_eq!(folder.read("mine.html"), "my notes");
    let figure = folder.kmp(&["trace", "459", "a", "--svg", "-"]).ok();
    for (notes, refusal) in [
        (format!("# Notes\n{figure}"), "not an earlier trace"),
        (format!("{figure}\nMy notes"), "has been edited"),
        (
            figure.replacen("<g", "<!-- mine --><g", 1),
            "has been edited",
        ),
    ] {
        folder.write("notes.md", &notes);
        folder
            .kmp(&["trace", "459", "a", "--svg", "notes.md"])
            .assert_refused(refusal);
        assert_eq!(folder.read("notes.md"), notes);
    }
    for _ in 0..2 {
        folder
            .kmp(&["trace", "459", "a", "--html", "trace.html"])
            .ok();
    }
    assert_eq!(folder.file_count(), 3);
}

#[test]
fn a_trace_with_no_checksum_is_kept_as_a_copy() {
    let page = kmp(&["trace", "459", "a", "--html", "-"]).ok();
    let lines = page.split_inclusive('\n');
    let old = String::from_iter(lines.filter(|line| !line.starts_with("<!-- CRC-32")));
    let folder = Folder::with("a.html", &old);
    let ran = folder.kmp(&["trace", "459", "a", "--html", "a.html"]);
    let copy = ran
        .stderr
        .split_whitespace()
        .find(|word| word.ends_with(".bak"));
    assert_eq!(
        [folder.read(copy.unwrap()), folder.read("a.html")],
        [old, page]
    );
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_what_was_there() {
    let folder = Folder::new();
    folder.kmp(&["trace", "459", "a", "--html", "a.html"]).ok();
    let before = folder.read("a.html");
    for arguments in ["trace 459 abab --html a.html", "new 28"] {
        let script = format!("trap '' XFSZ; ulimit -f 0; exec \"$0\" {arguments}");
        run(&mut folder.command("sh", &["-c", &script, env!("CARGO_BIN_EXE_kmp")]))
            .assert_refused("cannot write");
    }
    assert_eq!((folder.read("a.html"), folder.file_count()), (before, 1));
}

#[rstest]
fn a_long_input_stays_within_the_width(
    #[values(40, 80)] columns: usize,
    #[values("a", "世")] character: &str,
) {
    let (haystack, needle) = (character.repeat(199) + "b", character.repeat(150) + "b");
    let mut command = Folder::new().kmp_command(&["trace", "28", &haystack, &needle]);
    let trace = run(command.current_dir(".").env("COLUMNS", columns.to_string())).ok();
    assert!(trace.lines().all(|line| line.width() <= columns), "{trace}");
    assert_contains(&trace, "The answer is 49.");
}

#[test]
fn text_stays_text_in_every_view() {
    let folder = Folder::with("s.txt", json!(HOSTILE.repeat(2)).to_string());
    let view = |flags: &[&str]| {
        folder
            .kmp(&[&["trace", "1392", "--input", "s.txt"], flags].concat())
            .ok()
    };
    let [terminal, svg, html] = [view(&[]), view(&["--svg", "-"]), view(&["--html", "-"])];
    for output in [&terminal, &svg, &html] {
        assert!(!output.contains(['\x1b', '\0', '\u{ffff}']));
        assert_contains(output, r"\u{1b}");
    }
    assert_eq!(html.matches("</script>").count(), 3);
    let svg = roxmltree::Document::parse(&svg).unwrap();
    assert!(
        !svg.descendants()
            .any(|node| matches!(node.tag_name().name(), "b" | "script"))
    );
}

#[test]
#[ignore = "needs Python, Node.js, playwright-core and Chromium"]
fn the_page_and_the_figure_play_in_chromium() {
    let folder = Folder::with("s.txt", json!(HOSTILE.repeat(2)).to_string());
    for (flag, file) in [("--html", "search.html"), ("--svg", "search.svg")] {
        folder
            .kmp(&["trace", "28", "aabaabaafa", "aabaaf", flag, file])
            .ok();
    }
    folder
        .kmp(&[
            "trace",
            "1392",
            "--input",
            "s.txt",
            "--html",
            "hostile.html",
        ])
        .ok();
    let attempt = test_support::root().join("docs/examples/attempt.py");
    folder
        .kmp(&[
            "trace",
            "28",
            "aaabaabb",
            "aaabb",
            "--code",
            attempt.to_str().unwrap(),
            "--html",
            "own.html",
        ])
        .ok();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/browser.cjs");
    run(&mut folder.command("node", &[script])).ok();
}

#[cfg(unix)]
#[rstest]
#[case::quit("q", 0)]
#[case::ctrl_c("C-c", 130)]
#[ignore = "needs tmux"]
fn stepping_moves_by_key_and_restores_the_terminal(#[case] key: &str, #[case] code: i32) {
    let folder = Folder::new();
    let tmux = |arguments: &[&str]| {
        run(&mut folder.command("tmux", &[&["-S", "socket"], arguments].concat())).ok()
    };
    let wait_for = |text: &str| wait_until(text, || tmux(&["capture-pane", "-p"]).contains(text));
    let script = r#"before=$(stty -g); "$0" trace 28 aabaabaafa aabaaf --step; code=$?
                    [ "$before" = "$(stty -g)" ] && echo "restored $code"; sleep 60"#;
    tmux(&[
        "new-session",
        "-d",
        "sh",
        "-c",
        script,
        env!("CARGO_BIN_EXE_kmp"),
    ]);
    wait_for("Step 1 of 22");
    tmux(&["send-keys", "Right", "Space", "Right", "Left"]);
    wait_for("Step 3 of 22");
    tmux(&["send-keys", "End"]);
    wait_for("The answer is 3.");
    tmux(&["send-keys", key]);
    wait_for(&format!("restored {code}"));
    let screen = tmux(&["display", "-p", "#{alternate_on} #{cursor_flag}"]);
    tmux(&["kill-server"]);
    assert_eq!(screen, "0 1\n");
}

#[cfg(unix)]
#[test]
#[ignore = "needs tmux"]
fn stepping_ends_when_the_terminal_is_closed() {
    let folder = Folder::new();
    let tmux = |arguments: &[&str]| {
        run(&mut folder.command("tmux", &[&["-S", "socket"], arguments].concat())).ok()
    };
    let script = r#"trap '' HUP; "$0" trace 459 abab --step; touch ended"#;
    tmux(&[
        "new-session",
        "-d",
        "sh",
        "-c",
        script,
        env!("CARGO_BIN_EXE_kmp"),
    ]);
    wait_until("the first step", || {
        tmux(&["capture-pane", "-p"]).contains("Step 1")
    });
    tmux(&["kill-server"]);
    wait_until("its end", || folder.path("ended").exists());
}
