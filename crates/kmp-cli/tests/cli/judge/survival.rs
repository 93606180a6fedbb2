//! Solutions that misbehave.

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::json;

use super::*;

#[rstest]
#[case::endless_loop("loop {}", "time-limit", "right on all the smaller cases")]
#[case::endless_printing(
    r#"loop { std::io::Write::write_all(&mut std::io::stderr(), &[7; 999]).unwrap() }"#,
    "time-limit",
    "It never ends"
)]
#[case::endless_allocation(
    "let mut all = vec![]; loop { all.push(std::hint::black_box(vec![0u8; 1 << 20])); }",
    "memory-limit",
    "512 MiB"
)]
#[case::stack_overflow(
    "fn f(n: u64) -> u64 { std::hint::black_box(f(n + 1)) + 1 } f(0);",
    "runtime-error",
    "stack overflow"
)]
#[case::exit("std::process::exit(0);", "runtime-error", "ended without an answer")]
#[ignore = "a long sweep"]
fn gets_a_verdict_and_the_input(#[case] misdeed: &str, #[case] verdict: &str, #[case] says: &str) {
    let source = after(&format!(
        r#"if (&*haystack, &*needle) == ("abc", "c") {{ {misdeed} }}"#
    ));
    let judged = judge_file("28", "a.rs", source, &[]);
    assert_verdict(&judged, verdict, says);
    assert_eq!(judged.0["input"], json!(["abc", "c"]));
}

#[rstest]
#[case::reads_and_prints(
    r#"std::io::stdin().read_line(&mut String::new()).unwrap(); std::println!("ready\n1 7");"#
)]
#[case::prints_gigabytes(
    r#"for _ in 0..haystack.len() { println!("{:?}", dbg!(haystack.as_bytes())); }"#
)]
#[case::leaks_a_little("std::mem::forget(std::hint::black_box(Vec::<u8>::with_capacity(10_000)));")]
#[ignore = "a long sweep"]
fn is_harmless(#[case] statement: &str) {
    assert_eq!(judge("28", &after(statement))["verdict"], "accepted");
}
