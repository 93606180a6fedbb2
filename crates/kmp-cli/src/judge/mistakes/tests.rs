//! The catalogue tests the judge, and backs the page on pitfalls.

use std::time::Duration;

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::WrongSolution;
use crate::judge::progress::Progress;
use crate::judge::report::Report;
use crate::judge::runner::{Check, Ending, Fault, Limits, Subject};
use crate::judge::{cases, compact, examine};
use crate::problems::{self, PROBLEMS};

impl Subject for WrongSolution {
    fn run(&self, inputs: &[&str], limits: Limits, check: Check) -> anyhow::Result<Ending> {
        for (index, input) in inputs.iter().enumerate() {
            let fault = match self.answer(&Vec::from_iter(input.split(' '))) {
                Some(answer) if check(index, &answer, Duration::ZERO) => continue,
                Some(answer) => Fault::Wrong(answer),
                None => Fault::OutOfTime(limits.each),
            };
            return Ok(Ending {
                at: Some(index),
                fault: Some(fault),
                printed: String::new(),
            });
        }
        Ok(Ending::default())
    }
}

#[rstest]
fn every_mistake_is_caught_and_diagnosed(
    #[values("28", "459", "214", "686", "796", "1392")] number: &str,
) {
    let problem = problems::find(number).unwrap();
    let cases = cases::generate(problem, &[]);
    assert!(cases.iter().all(|case| problem.allows(&case.strings())));
    let (time_limit, progress) = (Duration::from_secs(2), &Progress::new());
    let exam = examine::Exam {
        problem,
        cases: &cases,
        time_limit,
        progress,
    };
    let mut missed = Vec::new();
    for wrong in (problem.wrong_solutions)() {
        let ending = exam.sit(&wrong, 0).unwrap();
        match exam.explain(&wrong, ending).unwrap() {
            Some(Report::Failed(failure)) if failure.diagnosis.contains(&wrong.mistake) => {}
            _ => missed.push(wrong.mistake),
        }
        assert_eq!(
            wrong.mistake.advice.matches(". ").count(),
            1,
            "{:?}",
            wrong.mistake
        );
    }
    assert_eq!(missed, []);
}

/// Each mistake once, under the first problem that has it, with the shortest case that shows it.
fn pitfalls() -> String {
    let (mut page, mut listed) = (String::new(), Vec::new());
    for problem in PROBLEMS {
        let cases = cases::generate(problem, &[]);
        let mut wrong_solutions = (problem.wrong_solutions)();
        wrong_solutions.retain(|wrong| !listed.contains(&wrong.mistake.name));
        for name in wrong_solutions.iter().map(|wrong| wrong.mistake.name) {
            if listed.contains(&name) {
                continue;
            }
            listed.push(name);
            let alike = Vec::from_iter(
                wrong_solutions
                    .iter()
                    .filter(|wrong| wrong.mistake.name == name),
            );
            page += &format!(
                "\n### {}: {}\n\n{}\n\n",
                problem.number,
                name.trim_end_matches(','),
                alike[0].mistake.advice
            );
            let mut places = vec![" in both loops"];
            for wrong in alike {
                if places.contains(&wrong.mistake.place) {
                    continue;
                }
                places.push(wrong.mistake.place);
                let fails = |case: &&cases::Case| {
                    wrong.answer(&case.strings()) != Some(case.expected.clone())
                };
                let case = cases.iter().find(fails).unwrap();
                let gives = wrong
                    .answer(&case.strings())
                    .map_or("crashes or never ends".into(), |answer| {
                        format!("gives `{answer}`")
                    });
                let input = compact::input(problem, &case.strings());
                page += &format!(
                    "- Made{}, `{input}` {gives}; the answer is `{}`.\n",
                    wrong.mistake.place, case.expected
                )
                .replace("Made, ", "");
            }
        }
    }
    page
}

#[test]
fn the_page_on_pitfalls_lists_the_catalogue() {
    const MARKER: &str = "<!-- The rest of this page is made from the catalogue. -->\n";
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/pitfalls.md");
    let page = std::fs::read_to_string(path).unwrap();
    let current = format!(
        "{}{MARKER}{}",
        page.split_once(MARKER).unwrap().0,
        pitfalls()
    );
    if std::env::var("TRYCMD").is_ok_and(|mode| mode == "overwrite") {
        std::fs::write(path, current).unwrap();
    } else {
        assert_eq!(page, current, "run the tests with TRYCMD=overwrite");
    }
}
