//! Lays the learner's progress out, as text or as JSON.

use kmp_judge::{Language, languages};
use kmp_messages::{id, message};
use kmp_problems::PROBLEMS;
use kmp_problems::quiz::QUIZ_PROBLEM;
use kmp_progress::{CardState, Course, Kind, Next, Progress, QUIZ_CARDS, Step};
use kmp_review::problem_of;
use kmp_trace::style::{DIM, GREEN, paint};
use kmp_values::text;
use serde_json::json;

use crate::fields::{field, prose, styled_field};

const REVIEW_COMMAND: &str = "kmp review";

/// For a name from the record. Most learners write Python.
pub(crate) fn language(name: Option<&str>) -> &'static Language {
    let named = name.and_then(|name| languages::named(name).ok());
    named.unwrap_or(&languages::python::PYTHON)
}

pub(crate) fn text(course: &Course, progress: &Progress) -> String {
    let mut text = String::new();
    for day in course.steps.chunk_by(|one, next| one.day == next.day) {
        let steps = text::join(day.iter().map(|each| step(progress, each)), "\n");
        text += &styled_field(message!(site_day, number = day[0].day), &steps);
    }
    text += "\n";
    for row in progress.summary() {
        text += &prose(row.label, &row.lines.join("\n"));
    }
    text + &next(progress)
}

fn step(progress: &Progress, step: &Step) -> String {
    let tick = match progress.is_done(step) {
        true => paint(GREEN, "[x]"),
        false => "[ ]".into(),
    };
    let attempts: usize = progress.cards_of(step).map(CardState::attempts).sum();
    let passed = progress.cards_of(step).filter(|state| state.is_passed());
    let (passed, all) = (passed.count(), step.cards.len());
    let remark = match first_left(progress, step).map(|state| state.card) {
        _ if attempts > 0 => message!(progress_attempts, count = attempts),
        _ if step.is_optional => message!(progress_optional),
        Some(card) if passed > 0 && card.kind == Kind::Quiz => {
            message!(progress_quiz_left, title = card.title)
        }
        Some(_) if passed > 0 => message!(progress_part, passed, all),
        _ => return format!("{tick} {}", step.title),
    };
    format!("{tick} {} {}", step.title, paint(DIM, &remark))
}

fn first_left<'a>(progress: &'a Progress, step: &'a Step) -> Option<&'a CardState<'a>> {
    progress.cards_of(step).find(|state| !state.is_passed())
}

/// The one thing to do, and how.
pub(crate) fn next(progress: &Progress) -> String {
    let next = progress.next();
    let how = match next {
        Next::Start(step) | Next::Finish(step) => how_to_do(progress, step),
        Next::Review => REVIEW_COMMAND.into(),
        Next::Nothing => return prose(id::progress_label_next, &next.in_words()),
    };
    prose(id::progress_label_next, &next.in_words()) + &field("", &how)
}

fn how_to_do(progress: &Progress, step: &Step) -> String {
    let Some(state) = first_left(progress, step) else {
        return REVIEW_COMMAND.into();
    };
    let read = |page: &str, command: &str| message!(next_read_then_run, page) + "\n" + command;
    match (problem_of(state.card), state.card.kind) {
        (Some(problem), _) if state.attempts() > 0 => {
            message!(next_get_a_hint, number = problem.number)
        }
        (Some(problem), _) => {
            let (number, extension) = (problem.number, language(progress.language).extensions[0]);
            read(
                &step.page,
                &format!("kmp new {number} mine{number}.{extension}"),
            )
        }
        (None, Kind::Quiz) if state.card.id == QUIZ_CARDS[0] => {
            read("algorithm", "kmp table --quiz")
        }
        (None, Kind::Quiz) => read(&step.page, &format!("kmp trace {QUIZ_PROBLEM} --quiz")),
        (None, _) => read(&step.page, REVIEW_COMMAND),
    }
}

/// Every field is promised.
pub(crate) fn json(progress: &Progress) -> String {
    // The course has a card for each problem, in their order.
    let problems = PROBLEMS.iter().zip(progress.of_kind(Kind::Problem));
    let problems: Vec<_> = problems
        .map(|(problem, state)| {
            json!({ "number": problem.number, "attempts": state.attempts(), "solved": state.is_passed() })
        })
        .collect();
    text::json(&json!({ "problems": problems, "due": progress.due().len() })) + "\n"
}
