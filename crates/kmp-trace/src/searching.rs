//! Narrates a search, by KMP or by brute force.

use crate::convention::Convention;
use crate::model::{Code, Comparison, Phase, Scene, Step, Strip, Trace};
use crate::record::distinct;
use crate::symbol::{Symbol, quote};
use kmp_values::text::count;

impl Comparison {
    pub(crate) fn in_words(self, text: &[Symbol], pattern: &[Symbol]) -> String {
        let (above, below) = (text[self.text], pattern[self.pattern]);
        debug_assert_eq!(above == below, self.equal);
        let relation = if self.equal { "equals" } else { "is not" };
        format!("{} {relation} {}", quote(&[above]), quote(&[below]))
    }
}

impl Step {
    /// Reads the table after a mismatch. `kept` stays `None` when no border is left to try.
    pub(crate) fn fall_back(&mut self, convention: Convention, table: &[isize]) {
        self.consulted = self
            .matched
            .checked_sub(usize::from(!convention.is_shifted()));
        let length = |index: usize| usize::try_from(table[index] - convention.offset()).ok();
        self.kept = self.consulted.and_then(length);
    }
}

impl Trace {
    /// Narrates the log of a solution that builds the pattern's table, then reads `text` in order.
    pub fn search_by_kmp(
        &mut self,
        code: Code,
        [text, pattern]: [Strip; 2],
        convention: Convention,
        log: &[Comparison],
        opening: &str,
    ) {
        let for_the_table = self.build_table(&pattern, convention);
        let table = convention.table(&pattern.letters);
        self.scenes.push(Scene {
            phase: Phase::Search,
            text: text.clone(),
            pattern: Some(pattern.clone()),
            tables: vec![(convention, table.clone())],
            tables_follow_text: false,
            rows: Vec::new(),
            code,
        });
        self.push("for ", Step::saying(opening));

        // The log's own text indices are into the input, which the text may repeat or reverse.
        let mut position = 0;
        for pair in distinct(&log[for_the_table..]) {
            let pair = Comparison {
                text: position,
                ..pair
            };
            let mut step = Step::comparing(pair);
            let code = if pair.equal {
                step.reason = one_more(pair, &text, &pattern);
                "+= 1"
            } else {
                step.fall_back(convention, &table);
                let verdict = pair.in_words(&text.letters, &pattern.letters);
                step.reason = format!(
                    "{verdict}{}.",
                    after_mismatch(&step, &pattern.letters, convention, &table)
                );
                if step.consulted.is_some() {
                    "= table["
                } else {
                    "if *character"
                }
            };
            position += usize::from(step.kept.is_none());
            self.push(code, step);
            if pair.equal && pair.pattern + 1 == pattern.letters.len() {
                self.go_on_after_a_match(position, &table);
            }
        }
    }

    /// For code that looks for every occurrence, as its second fallback shows.
    fn go_on_after_a_match(&mut self, end: usize, table: &[isize]) {
        let scene = self.scene();
        let lines = scene.code.source.lines().enumerate();
        let Some((line, _)) = lines.filter(|(_, line)| line.contains("= table[")).nth(1) else {
            return;
        };
        let (length, kept) = (table.len(), table[table.len() - 1] as usize);
        let reason = format!(
            "A whole match, at {}. The next may begin inside it, so keep its longest border, {} (table[{}] = {kept}).",
            end - length,
            quote(&scene.text.letters[end - kept..end]),
            length - 1,
        );
        let step = Step {
            shift: end - length,
            matched: length,
            consulted: Some(length - 1),
            kept: Some(kept),
            ..Step::saying(reason)
        };
        self.push("= table[", step);
        self.steps.last_mut().expect("it was just pushed").line = line + 1;
    }

    pub fn search_by_brute_force(
        &mut self,
        code: Code,
        [text, pattern]: [Strip; 2],
        log: &[Comparison],
    ) {
        self.scenes.push(Scene {
            phase: Phase::Search,
            text: text.clone(),
            pattern: Some(pattern.clone()),
            tables: Vec::new(),
            tables_follow_text: false,
            rows: Vec::new(),
            code,
        });
        self.push(
            "for ",
            Step::saying("Try each start in turn, comparing from the needle's first character."),
        );
        for &pair in log {
            let mut step = Step::comparing(pair);
            if pair.equal {
                step.reason = one_more(pair, &text, &pattern);
                self.push("+= 1", step);
                continue;
            }
            let forget = match pair.pattern {
                0 => String::new(),
                matched => format!(
                    "forget the matched {}, and ",
                    quote(&pattern.letters[..matched])
                ),
            };
            let verdict = pair.in_words(&text.letters, &pattern.letters);
            step.reason = format!(
                "{verdict}, so start {} fails: {forget}move on by one place.",
                step.shift
            );
            self.push("while ", step);
        }
    }

    /// Adds a step that shows where the search stopped, with the match as a block if it is whole.
    pub fn end_search(&mut self, code: &str, reason: String) {
        let last = self.last_step();
        let mut step = Step {
            shift: last.shift,
            ..Step::saying(reason)
        };
        if last.compared.is_some_and(|pair| pair.equal) {
            step.matched = last.matched + 1;
        }
        if self
            .scene()
            .pattern
            .as_ref()
            .is_some_and(|pattern| pattern.letters.len() == step.matched)
        {
            step.blocks.push(step.shift..step.shift + step.matched);
        }
        self.push(code, step);
    }
}

fn one_more(pair: Comparison, text: &Strip, pattern: &Strip) -> String {
    let verdict = pair.in_words(&text.letters, &pattern.letters);
    format!(
        "{verdict}, so the match grows to {}.",
        count(pair.pattern + 1, "character")
    )
}

fn after_mismatch(
    step: &Step,
    pattern: &[Symbol],
    convention: Convention,
    table: &[isize],
) -> String {
    let Some(index) = step.consulted else {
        return ", and nothing is matched, so move on to the next character".into();
    };
    let entry = format!("({} = {})", convention.entry(index), table[index]);
    let matched = quote(&pattern[..step.matched]);
    let longest = prefix_table::prefix_table(&pattern[..step.matched])
        .last()
        .copied();
    let failed = quote(&[pattern[step.matched]]);
    match (step.kept, longest) {
        (None, None) => {
            format!(", and nothing is matched {entry}, so move on to the next character")
        }
        (None, Some(_)) => format!(
            "; every retry would need {failed} again {entry}, so move on to the next character"
        ),
        (Some(kept), Some(longest)) if kept < longest => format!(
            "; the longer borders of {matched} would need {failed} again {entry}, \
             so keep {} and compare again",
            count(kept, "character"),
        ),
        (Some(0), _) => format!(
            "; the matched {matched} has no border {entry}, so keep nothing and compare again"
        ),
        (Some(kept), _) => format!(
            "; the longest border of the matched {matched} is {} {entry}, so keep {} and compare again",
            quote(&pattern[..kept]),
            if kept == 1 {
                "that 1".into()
            } else {
                format!("those {kept}")
            },
        ),
    }
}
