//! Every solution that can be exported is judged, in each language that has it.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::*;

/// Cases run shortest first, so a brute force that fails on one this long has passed the short ones.
const LONG_INPUT: usize = 1000;

fn judge_export(problem: &Problem, approach: &str, extension: &str) -> Option<Value> {
    let source = problem.export(problem.approach(approach).unwrap(), extension)?;
    let (number, name) = (problem.number.to_string(), format!("a.{extension}"));
    Some(judge_file(&number, &name, source, &[]).0)
}

#[rstest]
#[ignore = "needs every language's tools"]
fn each_kmp_is_accepted_with_its_true_growth(
    #[values("rs", "py", "cpp", "java", "go js ts c php cs swift")] extensions: &str,
) {
    for (problem, extension) in PROBLEMS.iter().flat_map(|problem| {
        extensions
            .split(' ')
            .map(move |extension| (problem, extension))
    }) {
        let Some(report) = judge_export(problem, "kmp", extension) else {
            assert!(!languages_with_a_model(problem).contains(&extension));
            continue;
        };
        // In a tree, many leaves can each fall back from one long match.
        let growth = if problem.number == 1367 {
            "superlinear"
        } else {
            "linear"
        };
        assert_eq!(
            (&report["growth"], note_kinds(&report)),
            (&growth.into(), vec![]),
            "{}.{extension}: {report}",
            problem.number
        );
    }
}

#[rstest]
#[ignore = "needs Python, a C++ compiler and a JDK"]
fn every_other_approach_is_right(#[values("rs", "py", "cpp", "java")] extension: &str) {
    for problem in PROBLEMS {
        // A problem gets more time where its limits are far beyond brute force.
        let is_in_reach =
            |name: &&str| *name != "brute-force" || problem.time_limit_multiplier() == 1;
        let names = problem.approaches.iter().map(|approach| approach.name);
        for name in names.filter(|&name| name != "kmp").filter(is_in_reach) {
            let Some(report) = judge_export(problem, name, extension) else {
                continue;
            };
            let is_only_slow = ["brute-force", "sliding-window"].contains(&name)
                && report["verdict"] == "time-limit"
                && report["input"].to_string().len() > LONG_INPUT;
            let is_accepted = report["verdict"] == "accepted" && note_kinds(&report).is_empty();
            assert!(
                is_accepted || is_only_slow,
                "{} {name}: {report}",
                problem.number
            );
        }
    }
}
