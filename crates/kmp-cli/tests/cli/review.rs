//! `kmp review`. What is due, and when, is tested in `kmp-progress`, with a clock of its own.

use std::cell::RefCell;
use std::fs;
use std::time::Duration;

use kmp_judge::{Entry, Submission, VerdictKind, languages};
use kmp_native::{NativeHost, block_on};
use kmp_progress::{Attempt, Event, HEADER, Kind, Now};
use kmp_review::{Bug, Exercise, Listing};
use kmp_values::compact;
use pretty_assertions::assert_eq;

use crate::support::{Folder, assert_contains};

/// Of both quizzes together.
const QUIZ_ANSWERS: usize = 24;

fn count(text: &str, part: &str) -> usize {
    text.matches(part).count()
}

#[test]
fn with_no_record_it_asks_the_basics_and_keeps_each_answer() {
    let folder = Folder::new();
    let typed = "99\n".repeat(QUIZ_ANSWERS) + "500\n8\n" + "a prefix, I think\n0\n3\n\nq\n";
    let said = folder.kmp_typing(&["review"], &typed).ok();
    for part in [
        "Exercise 1 of 7. Build a table by hand",
        "Exercise 2 of 7. Search by hand",
        "Type a number from 0 to 25, or q.",
        "Right.\n  8- if matched > 0",
        "Explain KMP in thirty seconds.",
        "Brute force forgets",
    ] {
        assert_contains(&said, part);
    }
    let record = folder.record();
    assert_eq!(count(&record, "\"again\""), QUIZ_ANSWERS);
    assert_contains(&record, r#""card":"mistake-if-for-while","grade":"good""#);
    assert_contains(&record, r#""card":"thirty-seconds","grade":"good""#);
    assert_eq!(count(&record, "\"answer\""), QUIZ_ANSWERS + 2);
    assert_contains(
        &folder.kmp(&["review"]).ok(),
        "What does an entry of the table mean?",
    );
}

#[test]
fn an_exercise_that_is_skipped_is_not_recorded() {
    let folder = Folder::new();
    assert_contains(
        &folder.kmp_typing(&["review"], &"s\n".repeat(7)).ok(),
        "Exercise 7 of 7",
    );
    assert_eq!(folder.record(), HEADER);
}

#[test]
fn each_review_has_a_new_input() {
    let inputs = [(); 3].map(|()| Folder::new().kmp(&["review"]).ok());
    assert!(inputs[0] != inputs[1] || inputs[1] != inputs[2]);
}

#[test]
fn a_problem_is_written_again_in_a_new_file_and_the_same_language() {
    let folder = Folder::with("strstr_28_again_1.java", "mine");
    let long_ago = Event::Attempt(Attempt {
        problem: 28,
        language: "java".into(),
        verdict: "accepted".into(),
        mistakes: vec![],
        hint: false,
    });
    let other = Attempt {
        problem: 459,
        language: "go".into(),
        verdict: "compile-error".into(),
        mistakes: vec![],
        hint: false,
    };
    let record = HEADER.to_string()
        + &kmp_progress::Entry::new(Event::Attempt(other), Now::default(), 1).line()
        + &kmp_progress::Entry::new(long_ago, Now::default(), 0).line();
    for _ in 0..2 {
        fs::write(folder.record_path(), &record).unwrap();
        let said = folder
            .kmp_typing(&["review"], &"1\n".repeat(QUIZ_ANSWERS))
            .ok();
        assert_contains(&said, "kmp judge 28 strstr_28_again_2.java");
        assert_eq!(count(&said, "\nNext "), 0);
    }
    let stopped = folder.kmp_typing(&["review"], "q\n").ok();
    assert_contains(&stopped, "\nNext       Review what is due");
    assert_eq!(folder.read("strstr_28_again_1.java"), "mine");
    assert_eq!(
        folder.read("strstr_28_again_2.java"),
        folder.kmp(&["new", "28", "-", "--lang", "java"]).ok()
    );
    assert_eq!(folder.file_count(), 2);
}

#[test]
fn the_interviews_date_is_set_and_taken_back() {
    let folder = Folder::new();
    let set = |date| folder.kmp(&["review", "--interview", date]);
    assert_contains(&set("２９９９-01-01").ok(), "2999-01-01, in ");
    set("2001-01-01").assert_refused("has passed");
    assert_contains(&folder.kmp(&["progress"]).ok(), "2999-01-01");
    set("None").ok();
    assert_eq!(count(&folder.kmp(&["progress"]).ok(), "2999"), 0);
}

/// Each with its card's id.
fn bugs() -> Vec<(String, Bug)> {
    let mut bugs = Vec::new();
    for card in kmp_review::course()
        .cards
        .iter()
        .filter(|card| card.kind == Kind::Mistake)
    {
        for exercise in Exercise::all_of(card) {
            if let Exercise::Bug(bug) = exercise {
                bugs.push((card.id.clone(), bug));
            }
        }
    }
    assert!(bugs.len() > 30);
    bugs
}

/// How the symptom would describe what the listing really does.
fn behaviour(host: &NativeHost, bug: &Bug, listing: &Listing) -> String {
    let submission = Submission {
        problem: bug.problem,
        language: languages::named(listing.extension).unwrap(),
        source: &listing.lines.join("\n"),
        own_cases: std::slice::from_ref(&bug.input),
        time_limit: Duration::from_millis(300),
        wants_a_hint: false,
    };
    let seen = RefCell::new(String::from("nothing"));
    let emit = |entry| match entry {
        Entry::Verdict(VerdictKind::RuntimeError | VerdictKind::TimeLimit, _) => {
            seen.replace("it crashes or never ends".into());
        }
        Entry::Case {
            actual: Some(actual),
            ..
        } => {
            seen.replace(format!("it returns `{}`", compact::value(&actual)));
        }
        _ => {}
    };
    block_on(kmp_judge::run_own_cases(host, &submission, &|_| {}, &emit)).unwrap();
    seen.take()
}

#[test]
#[ignore = "needs Python, a C++ compiler and a JDK"]
fn a_bug_does_what_is_said_of_it() {
    let (host, mut false_ones) = (NativeHost::new().unwrap(), Vec::new());
    for (id, bug) in bugs() {
        for listing in &bug.listings {
            let seen = behaviour(&host, &bug, listing);
            if !bug.symptom.contains(&seen) {
                false_ones.push(format!(
                    "{id} in {}: {seen}. {}",
                    listing.language, bug.symptom
                ));
            }
        }
    }
    assert_eq!(false_ones, [""; 0]);
}
