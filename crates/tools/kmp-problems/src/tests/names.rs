use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::find;

#[rstest]
#[case::number("459", 459)]
#[case::crate_name("strstr_28", 28)]
#[case::short_label("LC28", 28)]
#[case::long_label("LeetCode #0028", 28)]
#[case::slug("repeated-string-match", 686)]
#[case::old_slug("implement-strstr", 28)]
#[case::heading("796. Rotate String", 796)]
#[case::address(
    "https://leetcode.cn/problems/subtree-of-another-tree/description/?envType=x",
    572
)]
fn finds_a_problem(#[case] name: &str, #[case] number: u32) {
    assert_eq!(find(name).unwrap().number, number);
}

#[rstest]
fn finds_no_other(#[values("", "2", "280", "LC", "two-sum", "problems/")] name: &str) {
    assert!(find(name).is_err());
}

#[test]
fn an_approach_may_be_in_capitals() {
    assert_eq!(
        find("28").unwrap().approach("KMP_Shifted").unwrap().name,
        "kmp-shifted"
    );
}
