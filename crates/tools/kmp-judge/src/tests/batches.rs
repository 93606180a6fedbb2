//! Many files in one program: their scores, and what happens when one kills it.

use futures_lite::future::block_on;
use kmp_values::Value;
use pretty_assertions::assert_eq;
use rstest::rstest;

use super::fixtures::problem;
use super::scripted::{Scripted, ScriptedHost, Tick, exits, says, works};
use crate::compile::batch::MutantBatch;
use crate::compile::builder::Builder;
use crate::languages;
use crate::protocol::Input;
use crate::run::batch;

const PASSES: &str = "load\nready\nanswer 0 5 0\nanswer 0 6 0\n";

#[rstest]
#[case::wrong_answer(vec![says("load\nready\nanswer 0 7 0\nanswer 0 8 1\n"), says(PASSES), says("end\n")], vec![7])]
#[case::crash(vec![says("load\nready\ncrash 0 \"\"\n"), says(PASSES), says("end\n")], vec![])]
#[case::dies(vec![says("load\nready\nanswer 0 7 0\n"), exits()], vec![7])]
#[case::is_stuck(vec![says("load\nready\nanswer 0 7 0\n"), works(450), says("answer 0 8 0\n")], vec![7])]
#[case::is_not_yet_stuck(vec![says("load\nready\nanswer 0 7 0\n"), works(350), says("answer 0 8 0\n")], vec![7, 8])]
#[case::starts_slowly(vec![works(9000), says("load\nready\nanswer 0 7 0\n")], vec![7])]
#[case::fills_memory(vec![says("load\nready\n"), Tick { resident_mib: 600, ..works(0) }, says("answer 0 7 0\n")], vec![])]
fn the_next_mutant_runs_whatever_the_first_does(
    #[case] first: Vec<Tick>,
    #[case] steps: Vec<usize>,
) {
    let program = Scripted::new(move |request| match request.files.start {
        0 => first.clone(),
        _ => vec![says(PASSES), says("end\n")],
    });
    let zero = Value::Integer(0);
    let scores = block_on(batch::run(
        &program,
        &[Input::new("a a", Some(&zero)); 2],
        0..2,
    ))
    .unwrap();
    let all: Vec<_> = scores.into_iter().map(|score| score.steps).collect();
    assert_eq!(all, [steps, vec![5, 6]]);
}

#[test]
fn a_program_that_cannot_start_is_not_tried_for_ever() {
    let program = Scripted::new(|_| vec![exits()]);
    assert_eq!(block_on(batch::run(&program, &[], 0..2)).unwrap().len(), 0);
}

#[rstest]
#[case::none_is_blamed(&["a", "b"], Some(vec![0, 1]))]
#[case::one_error_hides_another(&["bad", "a", "bad", "b"], Some(vec![1, 3]))]
#[case::all_are_blamed(&["bad", "bad"], None)]
#[case::the_error_is_in_no_file(&["a", "ours"], None)]
fn mutants_that_do_not_compile_are_left_out(
    #[case] sources: &[&str],
    #[case] kept: Option<Vec<usize>>,
) {
    let host = ScriptedHost::new(|sources| {
        let index_of = |text| sources.files().position(|(_, file)| file.text() == text);
        match (index_of("bad"), index_of("ours")) {
            (Some(index), _) => Err(format!("solution{index}.js:1: error")),
            (_, Some(_)) => Err("driver.js:1: error".into()),
            _ => Ok(Scripted::new(|request| {
                vec![says(&"load\n".repeat(request.files.len())), exits()]
            })),
        }
    });
    let builder = Builder::new(
        &host,
        languages::named("js").unwrap(),
        &problem(28).signature,
        "",
    );
    let sources = sources.iter().map(ToString::to_string).collect();
    let batch = block_on(MutantBatch::build(&builder, sources, false)).unwrap();
    let scores = batch.map(|batch| block_on(batch.run_all(&[])).unwrap());
    assert_eq!(
        scores.map(|scores| scores.iter().map(|score| score.0).collect()),
        kept
    );
}
