//! What a card asks.

use kmp_messages::{id, message, sentences};
use kmp_problems::Mistake;
use kmp_problems::quiz::QUIZ_PROBLEM;
use kmp_progress::{Card, Kind, QUIZ_CARDS, mistake_card};
use serde::Serialize;

use crate::bugs::Bug;
use crate::course::problem_of;
use crate::edits::EDITS;
use crate::mistakes::{self, KnownMistake};
use crate::questions::{self, KMP_OR_NOT};

/// Its texts may quote code between backticks.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Exercise {
    /// On a new input: the search of this problem, or with none a table.
    Quiz {
        problem: Option<u32>,
    },
    Bug(Bug),
    /// The learner answers aloud, and grades themselves. Each text is a paragraph.
    Question {
        question: Vec<String>,
        answer: String,
    },
    /// From a blank editor.
    Rewrite {
        problem: u32,
    },
}

/// It does not give a bug away.
pub fn heading(card: &Card) -> String {
    match card.kind {
        Kind::Mistake if has_an_edit(card) => message!(review_find_the_bug),
        Kind::Mistake => message!(review_explain_a_mistake),
        Kind::Problem => message!(review_write_again, title = card.title),
        Kind::Quiz | Kind::Question => card.title.clone(),
    }
}

fn has_an_edit(card: &Card) -> bool {
    let mut edits = EDITS.iter();
    edits.any(|edit| mistake_card(&Mistake::id_of(edit.mistake)) == card.id)
}

impl Exercise {
    /// One or more, to be asked in turn. The card must be one of the course's.
    pub fn all_of(card: &Card) -> Vec<Self> {
        let found = match card.kind {
            Kind::Quiz => Some(vec![Self::Quiz {
                problem: (card.id != QUIZ_CARDS[0]).then_some(QUIZ_PROBLEM),
            }]),
            Kind::Mistake => mistakes::all()
                .into_iter()
                .find(|known| mistake_card(&known.id) == card.id)
                .map(|known| of_mistake(&known)),
            Kind::Question => of_question(&card.id).map(|question| vec![question]),
            Kind::Problem => problem_of(card).map(|problem| {
                let problem = problem.number;
                vec![Self::Rewrite { problem }]
            }),
        };
        found.expect("the course is made from the same lists")
    }
}

fn of_question(card: &str) -> Option<Exercise> {
    let found = questions::all()
        .into_iter()
        .find(|each| each.card == card)?;
    let mut question: Vec<_> = found.question.lines().map(String::from).collect();
    if found.page == KMP_OR_NOT {
        question.push(message!(review_which_method));
    }
    let answer = found.answer;
    Some(Exercise::Question { question, answer })
}

/// A mistake that is no small change to our solution is asked as a question.
fn of_mistake(known: &KnownMistake) -> Vec<Exercise> {
    let edits = EDITS.iter().filter(|edit| edit.mistake == known.name);
    let bugs: Vec<_> = edits.map(Bug::of).map(Exercise::Bug).collect();
    if !bugs.is_empty() {
        return bugs;
    }
    let asked = message!(review_why_is_it_wrong, name = known.name);
    let (question, answer) = match &known.model {
        Some((problem, wrong)) => {
            let case = mistakes::failing_case(problem, wrong);
            let symptom = mistakes::symptom(problem, wrong, case);
            (
                vec![problem.numbered_title(), problem.statement.into(), asked],
                sentences([symptom, wrong.mistake.advice.into()]),
            )
        }
        None => (vec![asked], id::hash_advice.into()),
    };
    vec![Exercise::Question { question, answer }]
}
