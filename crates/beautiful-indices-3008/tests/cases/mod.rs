//! The cases of 3008: a table, and then every small input. `approaches.rs` runs them on our
//! solutions, and `practice.rs` on yours.

use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::{short_strings, watch};

#[rstest]
// The well-known examples.
#[case::on_either_side("isawsquirrelnearmysquirrelhouseohmy", "my", "squirrel", 15, &[16, 33])]
#[case::near_itself("abcd", "a", "a", 4, &[0])]
// Edge cases, and inputs that expose one mistake each.
#[case::matches_overlap("aaa", "aa", "aa", 1, &[0, 1])]
#[case::exactly_k_before("ab", "a", "b", 1, &[0])]
#[case::exactly_k_after("ab", "b", "a", 1, &[1])]
#[case::one_too_far("acb", "a", "b", 1, &[])]
#[case::a_is_longer("a", "aa", "a", 1, &[])]
fn finds_the_starts(
    #[case] s: &str,
    #[case] a: &str,
    #[case] b: &str,
    #[case] k: i32,
    #[case] expected: &[i32],
) {
    check(s, a, b, k, expected);
}

#[test]
fn finds_the_starts_in_every_short_string() {
    let (firsts, seconds) = (short_strings(4, 0), short_strings(2, 0));
    for s in short_strings(7, 0) {
        let starts = |part: &str| -> Vec<i32> {
            let starts = (0..=s.len()).filter(|&at| s[at..].starts_with(part));
            starts.map(|start| start as i32).collect()
        };
        for a in &firsts {
            for b in &seconds {
                let (starts_of_a, starts_of_b) = (starts(a), starts(b));
                for k in 0..4 {
                    let mut near = starts_of_a.clone();
                    near.retain(|i| starts_of_b.iter().any(|j| (i - j).abs() <= k));
                    check(&s, a, b, k, &near);
                }
            }
        }
    }
}

/// A name, and a function with LeetCode's signature.
pub(crate) type Approach = (&'static str, fn(String, String, String, i32) -> Vec<i32>);

fn check(s: &str, a: &str, b: &str, k: i32, expected: &[i32]) {
    let input = format!("s = {s:?}, a = {a:?}, b = {b:?}, k = {k:?}");
    for (approach, solve) in crate::APPROACHES {
        let actual = watch(approach, &input, || solve(s.into(), a.into(), b.into(), k));
        assert_eq!(
            actual, expected,
            "{approach} on {input}: expected {expected:?}, got {actual:?}"
        );
    }
}
