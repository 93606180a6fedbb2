//! Narrates a search, by KMP or by brute force.

use kmp_messages::message;

use crate::convention::Convention;
use crate::listing::FALLBACK;
use crate::model::{Code, Comparison, Phase, Scene, Step, Strip, Trace};
use crate::record::distinct;
use crate::symbol::{Symbol, quote};

const ONE_MORE: &[&str] = &["+= 1", "++matched", "matched++"];
const TEST_FOR_A_MATCH: &[&str] = &["character == ", "val == ", "] == ", "step == ", "entry == "];

impl Comparison {
    pub(crate) fn in_words(self, text: &[Symbol], pattern: &[Symbol]) -> String {
        let (above, below) = (text[self.text], pattern[self.pattern]);
        debug_assert_eq!(above == below, self.equal);
        let (above, below) = (quote(&[above]), quote(&[below]));
        if self.equal {
            message!(are_equal, above, below)
        } else {
            message!(are_different, above, below)
        }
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
        let length = pattern.symbols.len();
        self.begin_search(code, [text, pattern], convention);
        self.push(&["for "], Step::saying(opening));

        // The log's own text indices are into the input, which the text may repeat or reverse.
        let mut position = 0;
        for pair in distinct(&log[for_the_table..]) {
            position = self.compare(position, pair);
            if pair.equal && pair.pattern + 1 == length {
                self.go_on_after_a_match(position);
            }
        }
    }

    /// Opens a scene for a search by KMP. Its table has been narrated already.
    pub fn begin_search(
        &mut self,
        code: Code,
        [text, pattern]: [Strip; 2],
        convention: Convention,
    ) {
        self.scenes.push(Scene {
            phase: Phase::Search,
            text,
            tables: vec![(convention, convention.table(&pattern.symbols))],
            pattern: Some(pattern),
            tables_follow_text: false,
            rows: Vec::new(),
            code,
        });
    }

    /// Narrates one comparison of that search, at this position of its text. Gives the position of the next.
    pub fn compare(&mut self, position: usize, pair: Comparison) -> usize {
        let scene = self.scene();
        let (text, (convention, table)) = (&scene.text, &scene.tables[0]);
        let pattern = scene.pattern.as_ref().expect("a search has a pattern");
        let pair = Comparison {
            text: position,
            ..pair
        };
        let mut step = Step::comparing(pair);
        let fragments = if pair.equal {
            step.reason = one_more(pair, text, pattern);
            ONE_MORE
        } else {
            step.fall_back(*convention, table);
            let verdict = pair.in_words(&text.symbols, &pattern.symbols);
            step.reason = after_mismatch(&step, &verdict, &pattern.symbols, *convention, table);
            if step.consulted.is_some() {
                FALLBACK
            } else {
                TEST_FOR_A_MATCH
            }
        };
        let next = position + usize::from(step.kept.is_none());
        self.push(fragments, step);
        next
    }

    /// For code that looks for every occurrence, as its second fallback shows.
    fn go_on_after_a_match(&mut self, end: usize) {
        let scene = self.scene();
        let (_, table) = &scene.tables[0];
        if scene.code.source.matches(FALLBACK[0]).count() < 2 {
            return;
        }
        let (length, kept) = (table.len(), table[table.len() - 1] as usize);
        let reason = message!(
            whole_match,
            start = end - length,
            border = quote(&scene.text.symbols[end - kept..end]),
            index = length - 1,
            kept
        );
        let step = Step {
            shift: end - length,
            matched: length,
            consulted: Some(length - 1),
            kept: Some(kept),
            occurrence: 1,
            ..Step::saying(reason)
        };
        self.push(FALLBACK, step);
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
        self.push(&["for "], Step::saying(message!(opening_brute_force)));
        for &pair in log {
            let mut step = Step::comparing(pair);
            if pair.equal {
                step.reason = one_more(pair, &text, &pattern);
                self.push(ONE_MORE, step);
                continue;
            }
            let (verdict, start) = (pair.in_words(&text.symbols, &pattern.symbols), step.shift);
            step.reason = match pair.pattern {
                0 => message!(start_fails, verdict, start),
                matched => message!(
                    start_fails_after_a_match,
                    verdict,
                    start,
                    matched = quote(&pattern.symbols[..matched])
                ),
            };
            self.push(&["while "], step);
        }
    }

    /// Adds a step that shows where the search stopped, with the match as a block if it is whole.
    pub fn end_search(&mut self, fragments: &'static [&'static str], reason: String) {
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
            .is_some_and(|pattern| pattern.symbols.len() == step.matched)
        {
            step.blocks.push(step.shift..step.shift + step.matched);
        }
        self.push(fragments, step);
    }
}

fn one_more(pair: Comparison, text: &Strip, pattern: &Strip) -> String {
    let verdict = pair.in_words(&text.symbols, &pattern.symbols);
    message!(match_grows, verdict, length = pair.pattern + 1)
}

fn after_mismatch(
    step: &Step,
    verdict: &str,
    pattern: &[Symbol],
    convention: Convention,
    table: &[isize],
) -> String {
    let Some(index) = step.consulted else {
        return message!(mismatch_at_the_start, verdict);
    };
    let entry = format!("{} = {}", convention.entry(index), table[index]);
    let (matched, failed) = (
        quote(&pattern[..step.matched]),
        quote(&[pattern[step.matched]]),
    );
    let longest = prefix_table::prefix_table(&pattern[..step.matched])
        .last()
        .copied();
    match (step.kept, longest) {
        (None, None) => message!(mismatch_at_the_start_by_entry, verdict, entry),
        (None, Some(_)) => message!(mismatch_skips_all, verdict, failed, entry),
        (Some(kept), Some(longest)) if kept < longest => {
            message!(mismatch_skips_some, verdict, matched, failed, entry, kept)
        }
        (Some(0), _) => message!(mismatch_keeps_nothing, verdict, matched, entry),
        (Some(kept), _) => message!(
            mismatch_keeps_a_border,
            verdict,
            matched,
            border = quote(&pattern[..kept]),
            entry,
            kept
        ),
    }
}
