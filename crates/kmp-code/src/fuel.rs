//! Makes every loop spend fuel, so that a copy which never ends costs microseconds and no process.

use crate::code::Code;
use crate::dialect::Blocks;
use crate::splice::{self, insertion};

impl Code<'_> {
    /// The source with the dialect's `tick` in each loop. No line moves.
    pub fn fuelled(&self) -> String {
        let mut splices = Vec::new();
        for index in (1..self.statements.len()).filter(|&index| self.is_loop(index)) {
            let statement = &self.statements[index];
            let (head, whole) = (
                self.bytes(statement.head.clone()),
                self.bytes(statement.tokens.clone()),
            );
            let line = self.tokens[statement.head.start].line;
            let tick = self.dialect.tick.replace("{}", &line.to_string());
            if self.dialect.blocks == Blocks::Indented {
                let condition = self.condition(index).map(|condition| self.bytes(condition));
                splices.extend(condition.into_iter().flat_map(|condition| {
                    [
                        insertion(condition.start, format!(" {tick} and (")),
                        insertion(condition.end, ")"),
                    ]
                }));
            } else if statement.is_braced {
                splices.push(insertion(
                    self.tokens[statement.head.end].end(),
                    format!("{tick};"),
                ));
            } else {
                splices.extend([
                    insertion(head.end, format!("{{{tick};")),
                    insertion(whole.end, "}"),
                ]);
            }
        }
        splice::apply(self.source, &splices)
    }

    /// The loop that never ends, given the first and last of the lines that kept ticking.
    pub fn endless_loop(&self, [first, last]: [usize; 2]) -> Option<usize> {
        let spans_both = |index: usize| {
            let tokens = &self.statements[index].tokens;
            self.is_loop(index)
                && self.tokens[tokens.start].line == first
                && self.tokens[tokens.end - 1].line >= last
        };
        (1..self.statements.len()).any(spans_both).then_some(first)
    }
}
