//! The catalogue tests the cases, and backs the page on pitfalls.

use kmp_values::compact;
use pretty_assertions::assert_eq;

use crate::mistakes::{Bug, WrongSolution};
use crate::{Case, Clues, PROBLEMS, Place, Problem};

fn first_failure(problem: &Problem, wrong: &WrongSolution, cases: &[Case]) -> Option<usize> {
    cases.iter().position(|case| {
        wrong.answer(&case.input(&problem.signature)).as_ref() != Some(&case.expected)
    })
}

#[test]
#[ignore = "a long sweep"]
fn a_fixed_number_of_fallbacks_is_caught() {
    let mut missed = Vec::new();
    for problem in PROBLEMS {
        let mut cases = problem.cases(&Clues::default(), &[]);
        // The likeliest first, since most of the others take long to pass.
        cases.sort_by_key(|case| case.group != crate::cases::CHAINS);
        let deepest = problem.cases.deepest_fallback;
        for wrong in problem
            .known_mistakes()
            .iter()
            .filter(|wrong| wrong.has(Bug::AtMost(1)))
        {
            for times in [2, 3, 5, 10, 20, 64, 100, 1000, deepest]
                .into_iter()
                .filter(|&times| times <= deepest)
            {
                let mut patient = wrong.clone();
                patient.kmp.table = wrong.kmp.table.map(|_| Bug::AtMost(times));
                patient.kmp.search = wrong.kmp.search.map(|_| Bug::AtMost(times));
                if first_failure(problem, &patient, &cases).is_none() {
                    missed.push((problem.number, wrong.mistake.place, times));
                }
            }
        }
    }
    assert_eq!(missed, []);
}

/// Each mistake once, under the first problem that has it, with the shortest case that shows it.
fn catalogue() -> String {
    let (mut page, mut listed) = (String::new(), Vec::new());
    for problem in PROBLEMS {
        let cases = problem.cases(&Clues::default(), &[]);
        let known = (problem.mistakes.known)();
        for name in known.iter().map(|wrong| wrong.mistake.name) {
            if listed.contains(&name) {
                continue;
            }
            listed.push(name);
            let alike = Vec::from_iter(known.iter().filter(|wrong| wrong.mistake.name == name));
            page += &format!(
                "\n## {}: {}\n\n{} Its id is `{}`.\n\n",
                problem.number,
                name,
                alike[0].mistake.advice,
                alike[0].mistake.id()
            );
            let mut places = vec![Place::Both];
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
                    match wrong.mistake.place {
                        Place::Table => " in building the table",
                        Place::Search => " in the search",
                        _ => "",
                    },
                    case.expected
                )
                .replace("Made, ", "");
            }
        }
    }
    page
}

#[test]
#[ignore = "a long sweep"]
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
