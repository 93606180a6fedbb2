//! What the page shows before the judge has loaded. `script/page/data.ts` has the same types.

use kmp_judge::{Language, MAX_SOURCE_MIB, languages};
use kmp_messages::{id, message};
use kmp_problems::{PROBLEMS, Problem};
use serde::Serialize;
use serde_json::{Value, json};

use super::Practice;

const IN_A_BROWSER: [&str; 3] = ["python", "javascript", "typescript"];

pub struct ListedLanguage {
    /// As `--lang` and the page's address have it.
    pub name: &'static str,
    pub label: &'static str,
    pub extension: &'static str,
}

#[derive(Serialize)]
pub struct NextPage {
    pub title: String,
    pub address: String,
}

pub(super) fn of(page: &Practice) -> Value {
    kmp_messages::with_locale(page.locale, || {
        let language = |language: &ListedLanguage| json!({ "name": language.name, "label": language.label, "extension": language.extension });
        let problem = |each: &&Problem| problem(each, page.next_pages.get(each.crate_name));
        json!({
            "words": words(),
            "maxSourceBytes": MAX_SOURCE_MIB << 20,
            "languages": page.languages.iter().map(language).collect::<Value>(),
            "problems": PROBLEMS.iter().map(problem).collect::<Value>(),
        })
    })
}

fn problem(problem: &Problem, next: Option<&NextPage>) -> Value {
    let signature = &problem.signature;
    let example = |values: Vec<_>| {
        let (input, answer) = (signature.describe(&values), problem.solve(&values));
        json!({ "input": input, "text": message!(practice_example, input, answer) })
    };
    let starter = |language: &Language| {
        (
            language.name,
            language.starter(signature, "").trim_start().to_string(),
        )
    };
    let starters = IN_A_BROWSER.iter().flat_map(|name| languages::named(name));
    json!({
        "number": problem.number.to_string(),
        "title": problem.numbered_title(),
        "statement": problem.statement.to_string(),
        "limits": message!(starter_limits, limits = problem.limits()),
        "examples": problem.examples().map(example).collect::<Value>(),
        "starters": starters.map(starter).collect::<Value>(),
        "fileStem": problem.file_stem(),
        "note": format!("{}.html", problem.crate_name),
        "onLeetCode": message!(practice_on_leetcode, slug = problem.slug()),
        "next": next,
    })
}

/// What the script says. It fills in `$0` and `$1`.
fn words() -> Value {
    json!({
        "yourCode": id::practice_your_code.to_string(),
        "needsTheCommand": message!(practice_needs_the_command, language = "$0"),
        "needsAServer": message!(practice_needs_a_server),
        "nothingToHintAt": message!(practice_nothing_to_hint_at),
        "loading": message!(practice_loading, language = "$0"),
        "starting": message!(practice_starting, language = "$0"),
        "cannotTell": message!(practice_cannot_tell),
        "fault": message!(practice_fault, error = "$0"),
        "stopped": message!(practice_stopped),
        "isOutdated": message!(practice_is_outdated),
        "line": message!(practice_line, number = "$0"),
        "useThisCase": message!(practice_use_this_case),
        "watchThisCase": message!(practice_watch_this_case),
        "watching": message!(practice_watching, input = "$0"),
        "getAHint": message!(practice_get_a_hint),
        "showFix": message!(practice_show_fix),
        "applyFix": message!(practice_apply_fix),
        "copy": message!(practice_copy),
        "copied": message!(practice_copied),
        "copyByHand": message!(practice_copy_by_hand),
        "openLeetCode": message!(practice_open_leetcode),
        "ourSolution": message!(practice_our_solution),
        "next": message!(practice_next, title = "$0"),
        "replaced": message!(practice_replaced),
        "fixApplied": message!(practice_fix_applied),
        "earlierDraft": message!(practice_earlier_draft, time = "$0", lines = "$1"),
        "otherLanguage": message!(practice_other_language, language = "$0"),
        "cannotOpen": message!(practice_cannot_open, name = "$0", error = "$1"),
        "cannotSave": message!(practice_cannot_save),
        "newerDraft": message!(practice_newer_draft),
    })
}
