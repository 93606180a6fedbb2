//! Every limit on a run, on a clock that the test sets.

use std::time::Duration;

use futures_lite::future::block_on;
use kmp_values::Value;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::{problem, suite};
use super::scripted::{Behaviour, Scripted, ScriptedHost, Tick, answers, exits, says, works};
use crate::protocol::Input;
use crate::run::limits::Limits;
use crate::run::supervisor::RunResult;
use crate::{Host, Program, Runtime, Verdict};

const READY: &str = "load\nready\n";
const RIGHT: &str = "answer 0 0 0\n";
const LIMIT: Duration = Duration::from_secs(2);
const TOO_SLOW: Verdict = Verdict::TimeLimit(LIMIT);

/// On two cases of 3008, whose long cases get three times the limit. Each expects 0.
fn run(program: &dyn Program, line: &str) -> anyhow::Result<RunResult> {
    let zero = Value::Integer(0);
    let inputs = [Input::new(line, Some(&zero)); 2];
    block_on(program.run(&inputs, Limits::for_a_verdict(problem(3008), LIMIT)))
}

fn doing(ticks: &[Tick]) -> Scripted {
    let ticks = ticks.to_vec();
    Scripted::new(move |_| ticks.clone())
}

fn waits(wall: u64, processor: u64) -> Tick {
    Tick {
        wall: Duration::from_millis(wall),
        ..works(processor)
    }
}

fn holds(resident_mib: u64, milliseconds: u64) -> Tick {
    Tick {
        resident_mib,
        ..works(milliseconds)
    }
}

fn crash(message: &str) -> Verdict {
    Verdict::RuntimeError {
        message: message.into(),
        line: None,
    }
}

#[rstest]
#[case::right([says(RIGHT), says(RIGHT)], Verdict::Accepted, 2)]
#[case::wrong([says(RIGHT), says("answer 0 0 7\n")], Verdict::WrongAnswer(Value::Integer(7)), 1)]
#[case::reply_in_pieces([says("answer 0 0"), says(" 0\nansw"), says("er 0 0 0\n")], Verdict::Accepted, 2)]
#[case::crash([says("crash 0 \"oh\"\n")], crash("oh"), 0)]
#[case::exit([says(RIGHT), exits()], crash("the program ended without an answer (exit status: 3)"), 1)]
#[case::replies_come_before_the_exit([Tick { exits: true, ..says(&RIGHT.repeat(2)) }], Verdict::Accepted, 2)]
#[case::endless([says(RIGHT)], TOO_SLOW, 1)]
#[case::just_in_time([says("answer 2000000000 0 0\n"), says(RIGHT)], Verdict::Accepted, 2)]
#[case::late_by_its_own_clock([says("answer 2000000001 0 0\n")], TOO_SLOW, 0)]
#[case::within_the_grace([works(2090), says(RIGHT), says(RIGHT)], Verdict::Accepted, 2)]
#[case::past_the_grace([works(2110), says(RIGHT)], TOO_SLOW, 0)]
#[case::each_case_has_its_own_limit([works(1900), says(RIGHT), works(1900), says(RIGHT)], Verdict::Accepted, 2)]
#[case::busy_machine([waits(12_000, 1500), says(RIGHT), says(RIGHT)], Verdict::Accepted, 2)]
#[case::asleep([waits(17_000, 0), says(RIGHT)], TOO_SLOW, 0)]
#[case::two_threads([waits(1500, 3000), says(RIGHT), says(RIGHT)], Verdict::Accepted, 2)]
#[case::all_the_memory([holds(512, 0), says(RIGHT), says(RIGHT)], Verdict::Accepted, 2)]
#[case::too_much_memory([holds(513, 0)], Verdict::MemoryLimit, 0)]
#[case::out_of_memory_by_its_own_count([says("memory\n")], Verdict::MemoryLimit, 0)]
#[case::slow_to_fill_memory([holds(300, 3000), holds(600, 3000)], Verdict::MemoryLimit, 0)]
#[case::fills_some_memory_and_hangs([holds(300, 3000)], TOO_SLOW, 0)]
#[case::memory_buys_no_time([holds(300, 3000), says(RIGHT)], TOO_SLOW, 0)]
fn a_loaded_solution_gets_its_verdict<const N: usize>(
    #[case] ticks: [Tick; N],
    #[case] verdict: Verdict,
    #[case] at: usize,
) {
    let result = run(&doing(&[&[says(READY)], &ticks[..]].concat()), "a").unwrap();
    assert_eq!((result.verdict, result.at), (verdict, Some(at)));
}

#[rstest]
#[case::slow_start(9_000, Verdict::Accepted)]
#[case::never_loads(11_000, Verdict::TimeLimit(Duration::from_secs(10)))]
fn loading_has_a_limit_of_its_own(#[case] milliseconds: u64, #[case] verdict: Verdict) {
    let program = doing(&[
        works(milliseconds),
        says(READY),
        works(10),
        says(&RIGHT.repeat(2)),
    ]);
    assert_eq!(run(&program, "a").unwrap().verdict, verdict);
}

#[rstest]
#[case::medium(200, TOO_SLOW)]
#[case::long(201, Verdict::TimeLimit(3 * LIMIT))]
fn a_long_case_gets_the_problems_multiple(#[case] length: usize, #[case] verdict: Verdict) {
    assert_eq!(
        run(&doing(&[says(READY)]), &"a".repeat(length))
            .unwrap()
            .verdict,
        verdict
    );
}

#[rstest]
#[case::warm_up_on_the_first_case([works(2900), says(RIGHT), says(RIGHT)], Verdict::Accepted)]
#[case::none_on_the_second([says(RIGHT), works(2900), says(RIGHT)], TOO_SLOW)]
#[case::its_own_memory([holds(600, 0), says(RIGHT), says(RIGHT)], Verdict::Accepted)]
#[case::and_no_more([holds(613, 0), says(RIGHT), says(RIGHT)], Verdict::MemoryLimit)]
fn the_runtimes_share_is_not_counted(#[case] ticks: [Tick; 3], #[case] verdict: Verdict) {
    let mut program = doing(&[&[says(READY)], &ticks[..]].concat());
    program.runtime = Runtime {
        overhead_mib: 100,
        warm_up: Duration::from_secs(1),
        ..Runtime::default()
    };
    assert_eq!(run(&program, "a").unwrap().verdict, verdict);
}

#[rstest]
#[case::dies(vec![says(READY), exits()])]
#[case::is_slow_to_write_its_report(vec![says(READY)])]
fn the_runtimes_last_words_are_the_verdict(#[case] ticks: Vec<Tick>) {
    let mut program = doing(&ticks);
    program.last_words = Some(crash("heap-buffer-overflow"));
    assert_eq!(
        run(&program, "a").unwrap().verdict,
        crash("heap-buffer-overflow")
    );
}

#[test]
fn a_crash_on_the_next_case_is_not_blamed_on_a_late_answer() {
    let mut program = doing(&[says(READY), says("answer 2000000001 0 0\n"), exits()]);
    program.last_words = Some(crash("later"));
    assert_eq!(run(&program, "a").unwrap().verdict, TOO_SLOW);
}

#[test]
fn what_the_machine_lacks_is_no_verdict() {
    let error = run(&doing(&[says("missing \"install it\"\n")]), "a").err();
    assert_eq!(error.unwrap().to_string(), "install it");
}

#[rstest]
#[case::at_least_30_seconds(1, 30)]
#[case::fifteen_times_the_limit(3, 45)]
fn all_the_cases_together_have_a_limit(#[case] each: u64, #[case] total: u64) {
    let ticks = [says(READY)]
        .into_iter()
        .chain((0..99).flat_map(|_| [works(900), says(RIGHT)]));
    let program: &dyn Program = &doing(&ticks.collect::<Vec<_>>());
    let limits = Limits::for_a_verdict(problem(28), Duration::from_secs(each));
    let result = block_on(program.run(&[Input::new("a a", None); 99], limits)).unwrap();
    assert_eq!(
        result.verdict,
        Verdict::TotalTimeLimit(Duration::from_secs(total))
    );
}

#[rstest]
#[case::a_leak_that_adds_up(5000, Verdict::Accepted)]
#[case::one_case_alone(0, Verdict::MemoryLimit)]
fn memory_counts_only_within_one_case(#[case] cases_until_full: usize, #[case] verdict: Verdict) {
    let program = Scripted::model(problem(459), move |input, index| {
        match index == cases_until_full {
            true => Behaviour::Fails("memory"),
            false => answers(problem(459).solve(input)),
        }
    });
    assert!(suite(459).cases.len() > cases_until_full);
    assert_eq!(
        block_on(suite(459).run(&program, 0)).unwrap().verdict,
        verdict
    );
}

#[rstest]
#[case::in_time(3000, true)]
#[case::given_up(1000, false)]
fn work_is_given_up_at_its_deadline(#[case] milliseconds: u64, #[case] finishes: bool) {
    let host: &dyn Host = &ScriptedHost::of(doing(&[says(READY)]));
    let testing = async {
        let language = crate::languages::ALL[0];
        let builder =
            crate::compile::builder::Builder::new(host, language, &problem(28).signature, "");
        let build = builder
            .build(Vec::new(), crate::BuildProfile::Verdict)
            .await;
        suite(28)
            .run(&*build.unwrap().program.ok().unwrap(), 0)
            .await
    };
    let finished = block_on(host.within(Duration::from_millis(milliseconds), testing));
    assert_eq!(finished.is_some(), finishes);
}
