use pretty_assertions::assert_eq;
use proptest::test_runner::{Config, RngSeed};
use rstest::rstest;

fn parse(text: &str) -> Result<Vec<[String; 2]>, String> {
    let mut cases = Vec::new();
    super::parse(text, &["haystack", "needle"], &mut |strings, _| {
        cases.push([strings[0].to_string(), strings[1].to_string()]);
        Ok(())
    })
    .map_err(|error| format!("{error:#}"))?;
    Ok(cases)
}

#[rstest]
#[case::test_case_box("\"hello\"\n\"ll\"\n\n\"a\"\n\"\"\n")]
#[case::pairs_in_any_order("haystack = \"hello\", needle = \"ll\"\nneedle=\"\" haystack=\"a\"")]
#[case::broken_over_lines("haystack =\n\"hello\",\nneedle\t=\n\n\"ll\"\n\"a\", \"\"")]
#[case::full_width("haystack\u{a0}＝\u{3000}“hello”，needle = ‘ll’；\n＂a＂、''")]
#[case::english_page(
    "28. A title\nEasy\nFind needle in haystack.\n\nExample 1:\n\n\
     Input: haystack = \"hello\", needle = \"ll\"\nOutput: 2\nExplanation: \"ll\" is at 2, since\n\
     haystack = \"he\" + \"llo\"\nExample 2:\nInput: haystack = \"a\", needle = \"\"\nOutput: 0\n\u{a0}\n\
     Constraints:\n\n1 <= haystack.length\nhaystack and needle are lowercase."
)]
#[case::chinese_page(
    "找出下标。\n示例 1：\n输入：haystack = \"hello\", needle = \"ll\"\n输出：2\n解释：\"ll\" 在下标 2。\n\
     示例\u{a0}2:\n输入: haystack = \"a\", needle = \"\"\n输出: 0\n提示：\n仅含小写字母"
)]
#[case::markdown(
    "### Example 1:\n```text\n**Input:** `haystack = \"hello\", needle = \"ll\"`\n```\n\
     > **Input**: haystack = \"a\", needle = \"\" Output: 0"
)]
#[case::result_panel(
    "Input\nhaystack =\n\"hello\"\nneedle =\n\"ll\"\nOutput\n\"x\"\nExpected\n\n\"y\"\n\"a\"\n\"\""
)]
#[case::own_case_after_a_page(
    "Input: haystack = \"hello\", needle = \"ll\"\nOutput: 2\nhaystack = \"a\", needle = \"\""
)]
fn reads_the_same_two_cases(#[case] text: &str) {
    assert_eq!(parse(text).unwrap(), [["hello", "ll"], ["a", ""]]);
}

#[test]
fn leaves_the_inside_of_a_string_alone() {
    let cases = parse("\"Input: “a”，\u{a0}needle = \\\"b\\\"\"\n\"\\ud83d\\ude00\\n\"").unwrap();
    assert_eq!(cases, [["Input: “a”，\u{a0}needle = \"b\"", "😀\n"]]);
}

#[rstest]
#[case::odd_number("\"a\"\n\"b\"\n\"c\"", "line 3: this case has no string for needle")]
#[case::name_twice(
    "needle = \"a\"\nneedle = \"b\"",
    "line 1: this case has no string for haystack"
)]
#[case::name_alone(
    "needle = haystack = \"b\"",
    "line 1: this case has no string for needle"
)]
#[case::cut_by_a_label(
    "Input: \"a\"\nOutput: 1\nInput: \"b\"",
    "line 1: this case has no string"
)]
#[case::empty_label("\"a\" \"b\"\nExample 2:", "line 2: no input follows")]
#[case::unknown_name(
    "\ns = \"a\"",
    "line 2: unknown name `s`; this problem takes haystack and"
)]
#[case::mixed("\"a\"\nhaystack = \"b\"", "line 2: a case mixes named and unnamed")]
#[case::no_quotes("hello\nll", "line 1: expected a string in quotes")]
#[case::unclosed("\"a\"\n\"b", "line 2: the string `\"b` has no closing quote")]
#[case::saved_by_a_spreadsheet("\"needle = \"\"ll\"\"\"", "line 1: two quotes meet")]
#[case::bad_escape("\"C:\\dir\"", "line 1: bad escape")]
#[case::half_a_surrogate("\"\\ud83d\"", "line 1: bad escape")]
#[case::nothing("\n\n", "it holds no case")]
fn names_the_line_and_the_cause(#[case] text: &str, #[case] start: &str) {
    let error = parse(text).unwrap_err();
    assert!(error.starts_with(start), "{error}");
}

proptest::proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(28),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_strings_survive_every_layout(haystack: String, needle: String) {
        let (first, second) = (crate::text::json(&haystack), crate::text::json(&needle));
        for text in [
            format!("{first}\n{second}"),
            format!("needle = {second}, haystack = {first}"),
            format!("题目\n示例 1：\n输入：haystack = {first}，\nneedle = {second}\n输出：{first}"),
        ] {
            assert_eq!(parse(&text).unwrap(), [[haystack.as_str(), &needle]]);
        }
    }

    #[test]
    fn any_jumble_gives_cases_or_a_cause(
        text in "(needle|haystack|=|\"a\"|\"|“|\\\\|Input:|Output|输入：|\n| |,|é){0,12}",
    ) {
        match parse(&text) {
            Ok(cases) => assert!(!cases.is_empty()),
            Err(error) => assert!(error.starts_with("line ") || error.contains("no case"), "{error}"),
        }
    }
}
