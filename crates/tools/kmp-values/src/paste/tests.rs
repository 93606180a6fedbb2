use pretty_assertions::assert_eq;
use proptest::test_runner::{Config, RngSeed};
use rstest::rstest;

use crate::{Parameter, Signature, Type, text};

const PAIR: Signature = Signature {
    method: "strStr",
    parameters: &[
        Parameter::text("haystack", 1..=9),
        Parameter::text("needle", 1..=9),
    ],
    returns: Type::Integer,
};
const SINGLE: Signature = Signature {
    method: "mirror",
    parameters: &[Parameter::text("s", 1..=9)],
    returns: Type::Text,
};
const TYPED: Signature = Signature {
    method: "mixed",
    parameters: &[
        Parameter::new("nums", Type::List, 1..=9, -9..=9),
        Parameter::new("subRoot", Type::Tree, 1..=9, -9..=9),
        Parameter::integer("k", 1..=99),
    ],
    returns: Type::List,
};

/// Each case as JSON, then the start of each warning; or the error.
fn read(text: &str, signature: &Signature) -> String {
    let mut cases = Vec::new();
    let warnings = super::parse(text, signature, &mut |values, _| {
        cases.push(text::json(&values));
        Ok(())
    });
    match warnings {
        Ok(warnings) => {
            cases.extend(
                warnings
                    .iter()
                    .map(|warning| warning.split(':').next().unwrap().into()),
            );
            cases.join(" ")
        }
        Err(error) => format!("{error:#}"),
    }
}

fn parse(text: &str) -> Result<Vec<[String; 2]>, String> {
    let mut cases = Vec::new();
    super::parse(text, &PAIR, &mut |values, _| {
        cases.push([0, 1].map(|index| values[index].text().to_string()));
        Ok(())
    })
    .map_err(|error| format!("{error:#}"))?;
    Ok(cases)
}

#[rstest]
#[case::site(
    "Wrong Answer\n3 / 80 testcases passed\nInput\ns =\n\"ab\"\n\nUse Testcase\nStdout\n\"x\"\n\"y\"\nOutput\n\"ab\"\nExpected\n\"bab\""
)]
#[case::tabs(
    "Testcase\nTest Result\nAccepted\nRuntime: 0 ms\nCase 1\nCase 2\nInput\ns =\n\"ab\"\nOutput\n\"bab\"\nContribute a testcase"
)]
#[case::chinese_site(
    "解答错误\n最后执行的输入\n添加到测试用例\ns =\n\"ab\"\n查看更多\n标准输出\n7\n输出\n\"ab\"\n预期结果\n\"bab\""
)]
#[case::editor(
    "Wrong Answer\n49/56 cases passed (N/A)\nTestcase\n\"ab\"\nAnswer\n\"ab\"\nExpected Answer\n\"bab\""
)]
#[case::editor_run("Finished\nYour Input\n\"ab\"\nOutput (4 ms)\n\"ab\"\nExpected Answer\n\"bab\"")]
#[case::plug_in(
    "  ✘ Wrong Answer\n  ✘ testcase: '\"ab\"'\n  ✘ answer: \"ab\"\n  ✘ expected_answer: \"bab\""
)]
#[case::our_verdict(
    "Wrong answer\nInput      s = \"ab\"\nExpected   \"bab\"\nActual     \"ab\"\nTest group the examples\nWatch it   kmp trace 214 ab"
)]
#[case::our_verdict_with_a_why(
    "Wrong answer\nInput      s = \"ab\"\nExpected   \"bab\"\nActual     \"ab\"\nWhy           0 1\n           s  a b\n           s begins with the palindrome `a`.\nTest group the examples"
)]
#[case::our_verdict_with_a_wrapped_sentence(
    "Input      s = \"ab\"\nCause      Your code passes\n           this case.\n           mine.py:3: j = 0"
)]
#[case::comments("# my own, for Friday\n\"ab\"  # it's short\n// the end")]
#[case::call("print(Solution().mirror(\"ab\"))")]
#[case::numbered("1. s = \"a\" × 1 + \"b\"")]
#[case::bullet_and_colon("- `s`: \"ab\"")]
#[case::array("[\"ab\"]")]
fn a_panel_or_a_note_is_one_case(#[case] text: &str) {
    assert_eq!(read(text, &SINGLE), r#"["ab"]"#);
}

#[rstest]
#[case::after_an_explanation("Input: s = \"a\"\nExplanation: so.\ns = \"b\"", r#"["a"] ["b"]"#)]
#[case::unnamed_after_it("Input: s = \"a\"\nExplanation: so.\n\"b\"", r#"["a"] ["b"]"#)]
#[case::quoted_by_it("Input: s = \"a\"\nExplanation: it becomes\n\"b\"", r#"["a"] line 3"#)]
#[case::inside_prose("Input: s = \"a\"\nOutput: 1\nalso try s = \"b\"", r#"["a"] line 3"#)]
#[case::without_quotes("Input: s = \"a\"\nabab", r#"["a"] line 2"#)]
#[case::an_answer_each(
    "Your Input\n\"a\"\n\"b\"\nOutput\n\"x\"\n\"y\"\nExpected\n\"x\"\n\"y\"",
    r#"["a"] ["b"]"#
)]
fn what_looks_like_a_case_is_read_or_warned_of(#[case] text: &str, #[case] expected: &str) {
    assert_eq!(read(text, &SINGLE), expected);
}

#[rstest]
#[case::one_a_line("[1,-2]\n[1,null,2]\n15", "[[1,-2],[1,null,2],15]")]
#[case::example(
    "Input: nums = [1, −2], sub_root = [1,None,2,null], k = 15\nOutput: [3]",
    "[[1,-2],[1,null,2],15]"
)]
#[case::broken_list("[1,\n-2]\n[1,null,2]\nx", "line 4: expected a value")]
#[case::wrong_type("\"a\"", "line 1: nums takes a list of integers")]
#[case::null_in_a_list("[null]", "line 1: nums: `null` is no integer")]
#[case::orphan(
    "[1]\n[1,null,null,2]",
    "line 2: subRoot: the 2 at index 3 has no parent"
)]
#[case::out_of_range("[1] [1] 100", "line 1: k: 100 is out of range")]
#[case::fraction("[1] [1] 1.5", "line 1: k: `1.5` is no integer")]
#[case::unclosed("[1,2", "line 1: the list `[1,2` has no closing bracket")]
fn reads_typed_values(#[case] text: &str, #[case] start: &str) {
    let read = read(text, &TYPED);
    assert!(read.starts_with(start), "{read}");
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
#[case::spelt_out_line_breaks("Testcase: '\"hello\"\\n\"ll\"'\nOutput: 2\n\"a\", \"\"")]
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
        let (first, second) = (text::json(&haystack), text::json(&needle));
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
