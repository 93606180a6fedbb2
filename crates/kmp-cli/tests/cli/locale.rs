//! The choice of a locale, and the command in Chinese.

use kmp_judge::languages::ALL;
use kmp_problems::PROBLEMS;
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::Value;

use crate::support::*;

fn in_chinese(folder: &Folder, arguments: &[&str]) -> Ran {
    run(folder.kmp_command(arguments).env("KMP_LOCALE", "zh"))
}

#[track_caller]
fn assert_chinese(text: &str) {
    const ONLY_IN_ENGLISH: [&str; 8] = ["the", "is", "of", "and", "to", "it", "has", "with"];
    let is_english = |word: &str| ONLY_IN_ENGLISH.contains(&word.to_lowercase().as_str());
    assert!(!text.split_whitespace().any(is_english), "{text}");
    assert!(
        text.contains(|character| ('一'..='龥').contains(&character)),
        "{text}"
    );
}

#[rstest]
#[case::flag_first(&["--locale", "zh", "list"], "en", "最短回文串")]
#[case::flag_last(&["list", "--locale=zh"], "", "最短回文串")]
#[case::flag_over_variable(&["list", "--locale", "en"], "zh", "Shortest Palindrome")]
#[case::variable(&["list"], "zh_CN.UTF-8", "最短回文串")]
#[case::system_is_ignored_in_a_pipe(&["list"], "", "Shortest Palindrome")]
#[case::value_that_looks_like_the_flag(&["trace", "459", "--", "--locale=zh"], "", "The answer is")]
fn is_chosen(#[case] arguments: &[&str], #[case] variable: &str, #[case] says: &str) {
    let folder = Folder::new();
    let mut command = folder.kmp_command(arguments);
    command.envs([("KMP_LOCALE", variable), ("LC_ALL", "zh_CN.UTF-8")]);
    assert_contains(&run(&mut command).ok(), says);
}

#[test]
fn an_unknown_one_is_refused() {
    kmp(&["list", "--locale", "fr"]).assert_refused("unknown locale `fr`; choose en or zh");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs tmux"]
fn on_a_terminal_it_is_the_systems() {
    let folder = Folder::new();
    let tmux = |arguments: &[&str]| {
        run(&mut folder.command("tmux", &[&["-u", "-S", "socket"], arguments].concat())).ok()
    };
    let script =
        r#"KMP_LOCALE= LANGUAGE= LC_ALL=zh_CN.UTF-8 "$0" table ab --check "0 0"; sleep 60"#;
    tmux(&[
        "new-session",
        "-d",
        "sh",
        "-c",
        script,
        env!("CARGO_BIN_EXE_kmp"),
    ]);
    wait_until("a Chinese answer", || {
        tmux(&["capture-pane", "-p"]).contains("正确。")
    });
    tmux(&["kill-server"]);
}

#[rstest]
#[case::title("最短回文串")]
#[case::as_the_site_shows_it("214. 最短回文串")]
fn a_problem_has_its_chinese_name_in_any_locale(#[case] name: &str) {
    assert_eq!(kmp(&["solve", name, "ab"]).ok(), "\"bab\"\n");
}

#[test]
fn all_help_is_chinese() {
    for command in [
        "help",
        "list",
        "solve",
        "table",
        "trace",
        "new",
        "judge",
        "export",
        "completions",
    ] {
        let arguments = if command == "help" {
            vec![command]
        } else {
            vec![command, "--help"]
        };
        let help = in_chinese(&Folder::new(), &arguments).ok();
        assert_chinese(&help);
        for word_of_clap in [
            "Usage",
            "Options",
            "Arguments",
            "Commands",
            "Print",
            "default",
            "possible",
        ] {
            assert!(!help.contains(word_of_clap), "{help}");
        }
    }
}

#[rstest]
#[case::no_command(&[])]
#[case::only_the_locale(&["--locale", "zh"])]
#[case::twice(&["judge", "28", "a.py", "--hint", "--hint"])]
#[case::missing_file(&["judge", "28", "a.py"])]
#[case::unknown_command(&["sovle"])]
#[case::unknown_flag(&["list", "--all"])]
#[case::missing_argument(&["judge", "28"])]
#[case::missing_value(&["table", "ab", "--check"])]
#[case::bad_value(&["judge", "28", "a.py", "--time-limit", "soon"])]
#[case::no_number(&["trace", "28", "a", "a", "--case", "first"])]
#[case::conflict(&["trace", "28", "a", "a", "--json", "--step"])]
#[case::unknown_problem(&["solve", "1"])]
#[case::incomplete_case(&["solve", "28", "haystack = \"a\""])]
fn errors_are_chinese(#[case] arguments: &[&str]) {
    let ran = in_chinese(&Folder::new(), arguments);
    assert_eq!(ran.code, 2);
    assert_chinese(&ran.stderr);
}

#[test]
fn starters_and_traces_are_chinese() {
    let folder = Folder::new();
    for problem in PROBLEMS {
        let number = problem.number.to_string();
        assert_chinese(&in_chinese(&folder, &["new", &number, "-"]).ok());
        for input in problem.examples() {
            let values = Vec::from_iter(input.iter().map(ToString::to_string));
            folder.write("case.txt", values.join("\n"));
            assert_chinese(&in_chinese(&folder, &["trace", &number, "--input", "case.txt"]).ok());
        }
    }
}

#[test]
#[ignore = "a long sweep"]
fn a_picture_lines_up_beside_a_chinese_label() {
    let never = "impl Solution { pub fn repeated_substring_pattern(_: String) -> bool { false } }";
    let json = in_chinese(
        &Folder::with("a.rs", never),
        &["judge", "459", "a.rs", "--json"],
    )
    .stdout;
    let report: Value = serde_json::from_str(&json).unwrap();
    assert_contains(
        report["why"].as_str().unwrap(),
        "s       a a\n第几遍  1 2\n",
    );
}

#[test]
fn json_differs_only_in_its_sentences() {
    let [english, chinese] = ["en", "zh"].map(|locale| {
        let json = kmp(&["trace", "28", "aabaaf", "aaf", "--json", "--locale", locale]).ok();
        let mut trace: Value = serde_json::from_str(&json).unwrap();
        for step in trace["steps"].as_array_mut().unwrap() {
            step["reason"].take();
        }
        trace
    });
    assert_eq!(english, chinese);
}

#[test]
#[ignore = "needs Python"]
fn a_verdict_is_chinese_and_can_be_pasted_as_input() {
    let attempt = test_support::read(&test_support::root().join("docs/examples/attempt.py"));
    let folder = Folder::with("mine.py", attempt);
    let verdict = in_chinese(&folder, &["judge", "28", "mine.py", "--hint"]).stdout;
    assert_chinese(&verdict.replace("if border > 0 and", ""));
    folder.write("verdict.txt", verdict);
    let ran = folder.kmp(&["solve", "28", "--input", "verdict.txt"]);
    assert_eq!((ran.stdout.as_str(), ran.stderr.as_str()), ("-1\n", ""));
}

#[test]
#[ignore = "needs every language"]
fn a_chinese_starter_compiles() {
    for language in ALL {
        let (folder, file) = (Folder::new(), format!("mine.{}", language.extensions[0]));
        in_chinese(&folder, &["new", "572", &file]).ok();
        let mut command = folder.kmp_command(&["judge", "572", &file, "--json", "--locale", "zh"]);
        let report: Value = serde_json::from_str(&run(command.env("LC_ALL", "C")).stdout).unwrap();
        assert_eq!(report["verdict"], "runtime-error", "{file}");
    }
}
