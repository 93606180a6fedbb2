//! The grammar of requests and replies.

use std::time::Duration;

use kmp_values::Value;
use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::Verdict;
use crate::protocol::{Input, Reply, Request};

fn answer(nanoseconds: u64, steps: usize, value: Value) -> Reply<'static> {
    Reply::Answer {
        time: Duration::from_nanos(nanoseconds),
        steps,
        value,
    }
}

fn crash(message: &str, line: Option<usize>) -> Reply<'static> {
    Reply::Failed(Verdict::RuntimeError {
        message: message.into(),
        line,
    })
}

#[rstest]
#[case::load("load", Reply::Load)]
#[case::ready("ready", Reply::Ready)]
#[case::number("answer 70 3 -1", answer(70, 3, Value::Integer(-1)))]
#[case::text_with_spaces(r#"answer 0 0 "a b""#, answer(0, 0, "a b".into()))]
#[case::list("answer 0 9 [1,2]", answer(0, 9, Value::List(vec![1, 2])))]
#[case::clock_that_went_back("answer -5 0 true", answer(0, 0, true.into()))]
#[case::mark("probe 12", Reply::Probe { site: 12, json: None })]
#[case::value("probe 3 [1, 2]", Reply::Probe { site: 3, json: Some("[1, 2]") })]
#[case::looping("looping 4 7", Reply::Looping([4, 7]))]
#[case::crash(r#"crash 8 "a\nb""#, crash("a\nb", Some(8)))]
#[case::crash_with_no_line(r#"crash 0 "a""#, crash("a", None))]
#[case::crash_with_an_empty_line(r#"crash  "a""#, crash("a", None))]
#[case::invalid(r#"invalid 2 "no""#, Reply::Failed(Verdict::CompileError { message: "no".into(), line: Some(2) }))]
#[case::memory("memory", Reply::Failed(Verdict::MemoryLimit))]
#[case::missing(r#"missing "install it""#, Reply::Missing("install it".into()))]
#[case::end("end", Reply::End)]
fn a_line_is_a_reply(#[case] line: &str, #[case] expected: Reply) {
    assert_eq!(
        Reply::parse_all(&format!("{line}\n")).collect::<Vec<_>>(),
        [expected]
    );
}

#[rstest]
#[case::cut_short("answer 0 0 12")]
#[case::unknown_word("hello 1\n")]
#[case::no_steps("answer 0\n")]
#[case::no_site("probe x\n")]
#[case::empty("\n")]
fn anything_else_is_passed_over(#[case] text: &str) {
    assert_eq!(Reply::parse_all(text).next(), None);
}

#[test]
fn a_request_times_only_long_cases_and_fits_steps_into_an_int() {
    let (expected, long) = (Value::from("a"), "b".repeat(201));
    let inputs = [
        Input::new("a a", Some(&expected)).allowing(5),
        Input::new(&long[1..], None),
        Input::new(&long, None).allowing(usize::MAX),
    ];
    let lines = format!(
        "5\t0\t\"a\"\ta a\n0\t0\t\t{}\n2147483647\t1\t\t{long}\n",
        &long[1..]
    );
    assert_eq!(Request::new(&inputs).cases, lines);
}
