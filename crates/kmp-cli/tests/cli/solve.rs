use std::fs::File;
use std::io::Write;
use std::process::Stdio;

use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::support::*;

#[rstest]
#[case::plain("28", &["hello", "ll"], "2")]
#[case::counts_characters("28", &["你好世界", "世界"], "2")]
#[case::empty_strings("28", &["", ""], "0")]
#[case::pairs("28", &["needle = \"ll\", haystack = \"hello\""], "2")]
#[case::each_string_quoted("28", &["\"hello\"", "\"ll\""], "2")]
#[case::a_quote_is_a_character("28", &["say \"hi\"", "\"hi\""], "4")]
#[case::two_byte_characters("459", &["éé"], "true")]
#[case::one_pair("459", &["Input: s = \"abab\""], "true")]
#[case::reverses_characters("214", &["你好"], "\"好你好\"")]
#[case::copies("686", &["abcd", "cdabcdab"], "3")]
#[case::rotation("796", &["a#a#", "#a#a"], "true")]
#[case::the_judges_own_line("459", &["Input      s = \"abab\""], "true")]
#[case::brackets_stay_a_string("459", &["[1][1]"], "true")]
#[case::lists("3036", &["[1,4,4,1,3,5,5,3]", "[1, 0, -1]"], "2")]
#[case::a_list_back("3008", &["s = \"aaa\", a = \"aa\", b = \"aa\", k = 1"], "[0,1]")]
#[case::an_integer("3031", &["abacaba", "3"], "2")]
#[case::trees("572", &["[1,2]", "[1,null,2]"], "false")]
#[case::four_values("1397", &["2", "aa", "da", "b"], "51")]
#[case::control_characters("1392", &["\x1b\u{9b}a\x1b\u{9b}"], r#""\u001b\u009b""#)]
fn every_approach_answers(#[case] problem: &str, #[case] input: &[&str], #[case] answer: &str) {
    for approach in approaches(problem) {
        let ran = kmp(&[&["solve", problem, "--approach", &approach], input].concat());
        assert_eq!(ran.ok(), format!("{answer}\n"), "{approach}");
    }
}

#[rstest]
#[case::unknown_problem(&["29", "a"], "28 (strstr-28), 1392")]
#[case::unknown_approach(&["459", "a", "--approach", "x"], "brute-force, doubling, kmp")]
#[case::too_few(&["strstr-28", "hello"], "takes 2 strings (haystack and needle), but got 1")]
#[case::shell_ate_the_quotes(&["459", "s=abab"], "expected a string in quotes")]
#[case::wrong_type(&["3031", "abc", "x"], "k")]
#[case::out_of_range(&["3036", "[1,2]", "[2]"], "pattern: 2 is out of range")]
#[case::negative(&["3031", "abc", "-1"], "k: -1 is out of range")]
#[case::orphan(&["572", "[1]", "[1,null,null,2]"], "subRoot: the 2 at index 3 has no parent")]
#[case::wrong_length(&["1397", "3", "aa", "da", "b"], "s1 must have n = 3 characters")]
#[case::capital(&["1397", "2", "aa", "da", "B"], "evil may hold only")]
#[case::too_many_to_list(&["1397", "6", "aaaaaa", "zzzzzz", "b", "--approach", "brute-force"], "use kmp")]
#[case::no_such_file(&["28", "--input", "gone.txt"], "cannot read gone.txt")]
#[case::escape_in_a_flag(&["28", "--\u{9b}2J"], r"--\u{9b}2J")]
fn refuses_bad_usage(#[case] arguments: &[&str], #[case] cause: &str) {
    kmp(&[&["solve"], arguments].concat()).assert_refused(cause);
}

#[test]
fn reads_gbk_from_standard_input() {
    let page = "示例 1：\r\n输入：haystack = “你好世界”，needle = “世界”\r\n输出：2\r\n";
    let folder = Folder::with("cases.txt", encoding_rs::GBK.encode(page).0);
    let file = File::open(folder.path("cases.txt")).unwrap();
    let ran = run(folder
        .kmp_command(&["solve", "28", "--input", "-"])
        .stdin(file));
    assert_contains(&ran.stderr, "read as GBK");
    assert_eq!(ran.ok(), "2\n");
}

#[test]
fn asks_for_an_encoding_that_it_cannot_tell() {
    let folder = Folder::with("s.txt", b"\"\xe9\xe9\"");
    folder
        .kmp(&["solve", "459", "--input", "s.txt"])
        .assert_refused("--encoding");
    let ran = folder.kmp(&["solve", "459", "--input", "s.txt", "--encoding", "latin1"]);
    assert_eq!(ran.ok(), "true\n");
}

#[test]
fn prints_no_answer_from_a_faulty_file() {
    let folder = Folder::with("s.txt", "\"a\"\n\"a\"\n\"b\"\n");
    folder
        .kmp(&["solve", "28", "--input", "s.txt"])
        .assert_refused("s.txt: line 3");
}

#[test]
fn takes_a_million_characters_and_no_more() {
    let folder = Folder::with("s.txt", format!("\"{}\"", "é".repeat(1_000_000)));
    assert_eq!(
        folder.kmp(&["solve", "459", "--input", "s.txt"]).ok(),
        "true\n"
    );
    folder.write("s.txt", format!("\"{}\"", "a".repeat(1_000_001)));
    folder
        .kmp(&["solve", "459", "--input", "s.txt"])
        .assert_refused("1,000,000");
}

#[test]
fn stops_reading_endless_input() {
    let folder = Folder::new();
    let mut command = folder.kmp_command(&["solve", "28", "--input", "-"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mebibytes = (0..100)
        .take_while(|_| stdin.write_all(&[b'\n'; 1 << 20]).is_ok())
        .count();
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    assert_eq!(mebibytes, 64);
    assert_contains(&String::from_utf8_lossy(&output.stderr), "64 MiB");
}

#[test]
fn warns_of_a_quadratic_approach_on_long_input_only() {
    // Two of them must fit in Windows' command line, of 32,767 characters.
    let long = "a".repeat(12_000);
    let warning = |approach, s| kmp(&["solve", "28", s, s, "--approach", approach]).stderr;
    assert_contains(&warning("brute-force", &long), "quadratic");
    assert_eq!(warning("brute-force", "a") + &warning("kmp", &long), "");
}

#[test]
fn refuses_an_automaton_that_would_fill_memory() {
    let needle = String::from_iter(('一'..).take(2000)).repeat(100);
    let folder = Folder::with("s.txt", format!("\"a\"\n\"{needle}\""));
    let ran = folder.kmp(&["solve", "28", "--input", "s.txt", "--approach", "automaton"]);
    ran.assert_refused("the limit is");
}

#[test]
fn ends_quietly_on_a_closed_pipe() {
    let folder = Folder::with("s.txt", "\"abab\"\n".repeat(50_000));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran = run(folder
        .kmp_command(&["solve", "459", "--input", "s.txt"])
        .stdout(writer));
    assert_eq!((ran.code, ran.stderr.as_str()), (0, ""));
}

#[rstest]
#[case::forgotten_flag(&["459", "cases.txt"], "--input cases.txt")]
#[case::stray_comma(&["796", "abcde,", "cdeab"], if cfg!(windows) { "--input FILE" } else { "single quotes" })]
fn notes_a_string_that_was_meant_otherwise(#[case] arguments: &[&str], #[case] advice: &str) {
    let ran = kmp(&[&["solve"], arguments].concat());
    assert_contains(&ran.stderr, advice);
    assert_eq!(ran.ok(), "false\n");
}

#[test]
fn a_long_chain_of_nodes_does_not_overflow_the_stack() {
    let folder = Folder::with(
        "s.txt",
        format!("[{}1]\n[1,null,1]", "1,null,".repeat(200_000)),
    );
    assert_eq!(
        folder.kmp(&["solve", "572", "--input", "s.txt"]).ok(),
        "true\n"
    );
}
