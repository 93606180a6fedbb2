//! A learner with a small course, and a clock that the test sets.

use std::sync::LazyLock;

use chrono::TimeDelta;
use kmp_progress::*;

pub(crate) static COURSE: LazyLock<Course> = LazyLock::new(|| {
    let card = |kind, id: String| Card {
        title: id.clone(),
        id,
        kind,
    };
    let step = |day, cards: Vec<String>| Step {
        day,
        is_optional: day == 3,
        title: cards[0].clone(),
        page: cards[0].clone(),
        cards,
    };
    let problems = [(1, 28), (2, 1392), (2, 459), (3, 3036), (3, 3008), (4, 214)];
    let mut steps = vec![step(1, QUIZ_CARDS.map(String::from).into())];
    steps.extend(problems.map(|(day, number)| step(day, vec![problem_card(number)])));
    let mut cards = Vec::from(QUIZ_CARDS.map(|id| card(Kind::Quiz, id.into())));
    cards.extend(["commonest", "rare", "rarest"].map(|id| card(Kind::Mistake, mistake_card(id))));
    cards.extend((1..=20).map(|number| card(Kind::Question, format!("q{number}"))));
    cards.extend(problems.map(|(_, number)| card(Kind::Problem, problem_card(number))));
    Course { steps, cards }
});

pub(crate) struct Learner {
    pub now: Now,
    pub language: &'static str,
    log: String,
}

impl Learner {
    /// On a Monday evening in Shanghai.
    pub(crate) fn new() -> Self {
        Self {
            now: "2027-01-04T20:00:00+08:00".parse().unwrap(),
            language: "python",
            log: HEADER.into(),
        }
    }

    pub(crate) fn wait(&mut self, hours: i64) -> &mut Self {
        self.now += TimeDelta::hours(hours);
        self
    }

    pub(crate) fn answer(&mut self, card: &str, grade: Grade) -> &mut Self {
        self.add(Event::Answer {
            card: card.into(),
            grade,
        })
    }

    /// Each word is a verdict, with `+hint` or `+` and a mistake after it.
    pub(crate) fn attempt(&mut self, problem: u32, words: &str) -> &mut Self {
        for word in words.split(' ') {
            let mut parts: Vec<_> = word.split('+').map(String::from).collect();
            let verdict = parts.remove(0);
            parts.retain(|part| part != "hint");
            self.add(Event::Attempt(Attempt {
                problem,
                language: self.language.into(),
                verdict,
                mistakes: parts,
                hint: word.contains("+hint"),
            }));
        }
        self
    }

    pub(crate) fn set_interview(&mut self, typed: &str) -> anyhow::Result<()> {
        self.log += &interview_entry(&self.record(), typed, self.now, 0)?.line();
        Ok(())
    }

    /// Gets the card right, whatever its kind.
    pub(crate) fn pass(&mut self, card: &str) -> &mut Self {
        if let Some(number) = card.strip_prefix("problem-") {
            return self.attempt(number.parse().unwrap(), "accepted");
        }
        for _ in 0..if QUIZ_CARDS.contains(&card) { 8 } else { 1 } {
            self.answer(card, Grade::Good);
        }
        self
    }

    pub(crate) fn look<T>(&self, at: impl FnOnce(&Progress) -> T) -> T {
        at(&Progress::of(&self.record(), &COURSE, self.now))
    }

    pub(crate) fn due(&self) -> Vec<String> {
        self.look(|progress| ids(&progress.due()))
    }

    pub(crate) fn plan(&self) -> Vec<String> {
        self.look(|progress| ids(&progress.plan().cards))
    }

    pub(crate) fn days_until_due(&self) -> Option<i64> {
        let date = self.look(|progress| progress.next_review())?;
        Some((date - self.now.date_naive()).num_days())
    }

    fn record(&self) -> Record {
        Record::parse(&self.log).unwrap()
    }

    fn add(&mut self, event: Event) -> &mut Self {
        self.now += TimeDelta::seconds(1);
        self.log += &Entry::new(event, self.now, 0).line();
        self
    }
}

fn ids(cards: &[&CardState]) -> Vec<String> {
    cards.iter().map(|state| state.card.id.clone()).collect()
}
