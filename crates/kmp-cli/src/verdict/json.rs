//! A report, for scripts. Every field is promised.

use kmp_judge::{Entry, Repair, Speed};
use kmp_messages::Message;
use kmp_values::text;
use serde_json::{Value, json};

use super::text::Text;

/// One object, filled in as the entries come.
pub(crate) struct Json(Value);

impl Json {
    pub(crate) fn new() -> Self {
        Self(json!({
            "verdict": null, "input": null, "expected": null, "actual": null, "why": null,
            "diagnosis": null, "cause": null, "growth": null, "notes": [], "repair": null,
            "cases": null, "group": null, "details": null, "printed": null, "mistakes": [],
            "checked": [], "growth_evidence": null, "no_repair": null,
        }))
    }

    pub(crate) fn add(&mut self, entry: Entry, text: &Text) {
        let mut set = |field: &str, value: Value| match &mut self.0[field] {
            Value::Array(notes) if field == "notes" => notes.push(value),
            slot => *slot = value,
        };
        match entry {
            Entry::Warning(_) | Entry::HintAvailable => {}
            Entry::Verdict(kind, cases) => {
                set("verdict", json!(kind));
                set("cases", json!(cases));
            }
            Entry::CompileErrors(errors) => set(
                "details",
                json!({ "text": text.with_its_name(&errors), "line": null }),
            ),
            Entry::Crash {
                message: text,
                line,
            }
            | Entry::Limit { text, line } => set("details", json!({ "text": text, "line": line })),
            Entry::Growth {
                class, evidence, ..
            } => {
                set("growth", json!(class));
                set("growth_evidence", json!(evidence));
            }
            Entry::Case {
                input,
                expected,
                actual,
            } => {
                set("input", json!(input));
                set("expected", json!(expected));
                set("actual", json!(actual));
            }
            Entry::Why(why) => set("why", json!(why.to_string())),
            Entry::Printed(printed) => set("printed", json!(printed)),
            Entry::Diagnosis(diagnosis) => {
                set("diagnosis", json!(diagnosis.text));
                set("mistakes", json!(diagnosis.ids));
            }
            Entry::Origin { group, .. } => set("group", json!(group.to_string())),
            Entry::Note(note) => set("notes", json!(note)),
            Entry::Explanation(explanation) => {
                if let Some(cause) = &explanation.cause {
                    let text = explanation.text();
                    set(
                        "cause",
                        json!({ "kind": cause.kind, "line": cause.line, "text": text }),
                    );
                }
                set("checked", json!(explanation.right));
            }
            Entry::Repair(repair) => set("repair", of_repair(&repair)),
            Entry::NoRepair(none) => {
                set("no_repair", json!({ "kind": none.kind, "text": none.text }))
            }
        }
    }

    pub(crate) fn line(&self) -> String {
        text::json(&self.0) + "\n"
    }
}

fn of_repair(repair: &Repair) -> Value {
    let of_bug = |&(line, bug): &(usize, Message)| {
        let (kind, text) = (bug.kind("bug_"), bug.to_string());
        json!({ "kind": kind, "line": line, "text": text })
    };
    let bugs: Vec<_> = repair.bugs.iter().map(of_bug).collect();
    json!({ "line": repair.bugs[0].0, "source": repair.source, "bugs": bugs, "too_slow": repair.speed == Speed::TooSlow })
}
