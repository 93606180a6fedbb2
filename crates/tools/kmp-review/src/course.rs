//! The steps of the week, and every card.

use kmp_messages::{Message, id};
use kmp_problems::{PROBLEMS, Problem};
use kmp_progress::{Card, Course, Kind, QUIZ_CARDS, Step, mistake_card, problem_card};

use crate::mistakes;
use crate::questions::{self, INTERVIEW, KMP_OR_NOT, Question};

/// The problem with which each day begins. A test holds the days to the README's.
const FIRST_PROBLEMS: [u32; 6] = [28, 1392, 796, 1910, 214, 3036];
const OPTIONAL_DAY: u32 = 6;
const LAST_DAY: u32 = 7;

/// In the chosen locale.
pub fn course() -> Course {
    let questions = questions::all();
    Course {
        steps: steps(&questions),
        cards: cards(&questions),
    }
}

/// The problem that a card asks the learner to write.
pub fn problem_of(card: &Card) -> Option<&'static Problem> {
    let mut problems = PROBLEMS.iter().copied();
    problems.find(|problem| problem_card(problem.number) == card.id)
}

fn steps(questions: &[Question]) -> Vec<Step> {
    let step = |day, title: String, page: &str, cards| Step {
        day,
        is_optional: day == OPTIONAL_DAY,
        title,
        page: page.into(),
        cards,
    };
    let quizzes = QUIZ_CARDS.map(String::from).into();
    let (mut steps, mut day) = (vec![step(1, id::step_quiz.into(), "quiz", quizzes)], 0);
    for problem in PROBLEMS {
        day += u32::from(FIRST_PROBLEMS.contains(&problem.number));
        let cards = vec![problem_card(problem.number)];
        steps.push(step(
            day,
            problem.numbered_title(),
            problem.crate_name,
            cards,
        ));
    }
    for (page, title) in [
        (KMP_OR_NOT, id::step_kmp_or_not),
        (INTERVIEW, id::step_interview),
    ] {
        let on_the_page = questions.iter().filter(|question| question.page == page);
        let cards = on_the_page.map(|question| question.card.clone()).collect();
        steps.push(step(LAST_DAY, title.into(), page, cards));
    }
    steps
}

fn cards(questions: &[Question]) -> Vec<Card> {
    let mut cards = Vec::new();
    let mut add = |kind, id, title| cards.push(Card { id, kind, title });
    let quiz_titles: [Message; 2] = [id::review_table, id::review_search];
    for (card, title) in QUIZ_CARDS.into_iter().zip(quiz_titles) {
        add(Kind::Quiz, card.into(), title.into());
    }
    for known in mistakes::all() {
        add(Kind::Mistake, mistake_card(&known.id), known.name.into());
    }
    for Question { card, page, .. } in questions {
        let title = match page.as_str() {
            KMP_OR_NOT => id::step_kmp_or_not,
            _ => id::review_interview_question,
        };
        add(Kind::Question, card.clone(), title.into());
    }
    for problem in PROBLEMS {
        add(
            Kind::Problem,
            problem_card(problem.number),
            problem.numbered_title(),
        );
    }
    cards
}
