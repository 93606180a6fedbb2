//! The catalogue tests the cases, and backs the page on pitfalls.

use std::time::Duration;

use kmp_code::{Code, Dialect};
use kmp_judge::{Case, Check, Evidence, Executor, Limits, RunResult, Task, Verdict};
use kmp_values::{Signature, compact};
use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::mistakes::{self, Bug, WrongSolution};
use crate::{PROBLEMS, Problem, find};

struct Model<'a>(&'a Signature, &'a WrongSolution);

impl Executor for Model<'_> {
    fn run(&self, lines: &[&str], limits: Limits, check: Check) -> anyhow::Result<RunResult> {
        for (index, line) in lines.iter().enumerate() {
            let fault = match self.1.answer(&Case::input_of(line, self.0)) {
                Some(answer) if check(index, &answer, Duration::ZERO) => continue,
                Some(answer) => Verdict::Wrong(answer),
                None => Verdict::OutOfTime(limits.each),
            };
            return Ok(RunResult {
                at: Some(index),
                fault: Some(fault),
                ..RunResult::default()
            });
        }
        Ok(RunResult::default())
    }
}

fn no_code() -> Code<'static> {
    Code::read("", &Dialect::C_FAMILY)
}

fn first_failure(problem: &Problem, wrong: &WrongSolution, cases: &[Case]) -> Option<usize> {
    cases.iter().position(|case| {
        wrong.answer(&case.input(&problem.signature)).as_ref() != Some(&case.expected)
    })
}

#[test]
#[ignore = "a long sweep"]
fn every_mistake_is_caught_and_diagnosed() {
    let mut missed = Vec::new();
    for problem in PROBLEMS {
        let (code, signature) = (&no_code(), &problem.signature);
        let cases = &problem.cases(code, &[]);
        assert!(
            cases
                .iter()
                .all(|case| problem.allows(&case.input(signature)))
        );
        for mut wrong in (problem.mistakes.known)() {
            wrong.features = &[];
            assert_eq!(
                wrong.mistake.advice.matches(". ").count(),
                1,
                "{:?}",
                wrong.mistake
            );
            let diagnosis = first_failure(problem, &wrong, cases).map(|failed| {
                let fault = &wrong
                    .answer(&cases[failed].input(signature))
                    .map_or(Verdict::OutOfTime(Duration::ZERO), Verdict::Wrong);
                let evidence = Evidence {
                    code,
                    executor: &Model(signature, &wrong),
                    cases,
                    failed,
                    fault,
                    sample_failures: &|| Ok(Vec::new()),
                };
                mistakes::diagnose(signature, vec![wrong.clone()], &evidence).unwrap()
            });
            if diagnosis != Some(vec![wrong.mistake]) {
                missed.push((
                    problem.number,
                    wrong.mistake.name,
                    wrong.mistake.place,
                    diagnosis.is_some(),
                ));
            }
        }
    }
    assert_eq!(missed, []);
}

#[rstest]
#[case("28", 3000)]
#[case("1392", 45_000)]
#[case("459", 4500)]
#[case("796", 40)]
#[case("686", 3000)]
#[case("214", 5000)]
#[case("3036", 15_000)]
#[case("3008", 9000)]
#[case("3031", 25_000)]
#[case("572", 450)]
#[case("1397", 20)]
#[ignore = "a long sweep"]
fn a_fixed_number_of_fallbacks_is_caught(#[case] number: &str, #[case] most: usize) {
    let problem = find(number).unwrap();
    let mut cases = problem.cases(&no_code(), &[]);
    // The likeliest first, since most of the others take long to pass.
    cases.sort_by_key(|case| case.group != crate::cases::CHAINS);
    let mut missed = Vec::new();
    for wrong in (problem.mistakes.known)()
        .iter()
        .filter(|wrong| wrong.has(Bug::AtMost(1)))
    {
        for times in [2, 3, 5, 10, 20, 64, 100, 1000, most]
            .into_iter()
            .filter(|&times| times <= most)
        {
            let mut patient = wrong.clone();
            patient.kmp.table = wrong.kmp.table.map(|_| Bug::AtMost(times));
            patient.kmp.search = wrong.kmp.search.map(|_| Bug::AtMost(times));
            missed.extend(
                first_failure(problem, &patient, &cases)
                    .is_none()
                    .then_some((wrong.mistake.place, times)),
            );
        }
    }
    assert_eq!(missed, []);
}

/// Each mistake once, under the first problem that has it, with the shortest case that shows it.
fn catalogue() -> String {
    let (mut page, mut listed) = (String::new(), Vec::new());
    for problem in PROBLEMS {
        let cases = problem.cases(&no_code(), &[]);
        let known = (problem.mistakes.known)();
        for name in known.iter().map(|wrong| wrong.mistake.name) {
            if listed.contains(&name) {
                continue;
            }
            listed.push(name);
            let alike = Vec::from_iter(known.iter().filter(|wrong| wrong.mistake.name == name));
            page += &format!(
                "\n## {}: {}\n\n{}\n\n",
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
                let case = &cases[first_failure(problem, wrong, &cases).unwrap()];
                let input = case.input(&problem.signature);
                let gives = wrong
                    .answer(&input)
                    .map_or("crashes or never ends".into(), |answer| {
                        format!("gives `{answer}`")
                    });
                let input = compact::input(&problem.signature, &input);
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
fn the_page_on_mistakes_lists_the_catalogue() {
    const MARKER: &str = "<!-- The rest of this page is made from the catalogue. -->\n";
    let path = test_support::root().join("docs/reference/mistakes.md");
    let page = test_support::read(&path);
    test_support::assert_current(
        &path,
        &format!(
            "{}{MARKER}{}",
            page.split_once(MARKER).unwrap().0,
            catalogue()
        ),
    );
}
