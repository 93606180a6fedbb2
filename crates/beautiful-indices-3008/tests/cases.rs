//! One table of cases for every approach, and every small input against the brute force.

use beautiful_indices_3008::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_support::short_strings;

type Approach = fn([&str; 3], usize) -> Vec<usize>;

fn brute_force(strings: [&str; 3], k: usize) -> Vec<usize> {
    let [s, a, b] = strings.map(str::as_bytes);
    brute_force::starts_near(s, a, b, k)
}

fn kmp([s, a, b]: [&str; 3], k: usize) -> Vec<usize> {
    let starts = Solution::beautiful_indices(s.into(), a.into(), b.into(), k as i32);
    starts.into_iter().map(|start| start as usize).collect()
}

#[rstest]
#[case::on_either_side(["isawsquirrelnearmysquirrelhouseohmy", "my", "squirrel"], 15, &[16, 33])]
#[case::near_itself(["abcd", "a", "a"], 4, &[0])]
#[case::matches_overlap(["aaa", "aa", "aa"], 1, &[0, 1])]
#[case::exactly_k_before(["ab", "a", "b"], 1, &[0])]
#[case::exactly_k_after(["ab", "b", "a"], 1, &[1])]
#[case::one_too_far(["acb", "a", "b"], 1, &[])]
#[case::a_is_longer(["a", "aa", "a"], 1, &[])]
fn finds_the_starts(
    #[case] strings: [&str; 3],
    #[case] k: usize,
    #[case] expected: &[usize],
    #[values(brute_force, kmp)] by: Approach,
) {
    assert_eq!(by(strings, k), expected);
}

#[test]
fn kmp_agrees_with_brute_force_on_every_small_input() {
    let (firsts, seconds) = (short_strings(4, 0), short_strings(2, 0));
    for s in short_strings(7, 0) {
        for (a, b) in firsts
            .iter()
            .flat_map(|a| seconds.iter().map(move |b| (a, b)))
        {
            for k in 0..4 {
                assert_eq!(
                    kmp([&s, a, b], k),
                    brute_force([&s, a, b], k),
                    "{s:?}, {a:?}, {b:?}, {k}"
                );
            }
        }
    }
}
