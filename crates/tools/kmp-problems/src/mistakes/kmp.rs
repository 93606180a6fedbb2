//! KMP with a bug in either loop. `None` stands for a crash, or a loop that never ends.

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bug {
    /// It falls back at most this many times: once, for `if` in place of `while`.
    AtMost(usize),
    ToZero,
    ToZeroAndRetry,
    NoRetry,
    OneShorter,
    WrongEntry,
    /// With whether the running length is read back from the table, or kept.
    IfAndNoWrite(bool),
    NoOverlap,
    /// The table's loop begins by comparing the first character with itself.
    FromZero,
    /// The search begins with the length that the table's loop ended on.
    NoReset,
    /// After a whole match, nothing stays matched.
    RestartAfterMatch,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Kmp {
    pub table: Option<Bug>,
    pub search: Option<Bug>,
}

impl Kmp {
    pub(crate) fn table<T: PartialEq>(self, pattern: &[T]) -> Option<Vec<usize>> {
        if self.table == Some(Bug::FromZero) {
            return Some((1..=pattern.len()).collect());
        }
        let mut table = vec![0; pattern.len()];
        let mut border = 0;
        for (end, character) in pattern.iter().enumerate().skip(1) {
            let has_matched;
            (border, has_matched) = advance(self.table, pattern, &table, border, character)?;
            table[end] = if has_matched || !matches!(self.table, Some(Bug::IfAndNoWrite(_))) {
                border
            } else {
                0
            };
            if self.table == Some(Bug::IfAndNoWrite(true)) {
                border = table[end];
            }
        }
        if self.table == Some(Bug::NoOverlap) {
            let right = table.clone();
            for (end, border) in table.iter_mut().enumerate() {
                while 2 * *border > end + 1 {
                    *border = right[*border - 1];
                }
            }
        }
        Some(table)
    }

    pub(crate) fn longest_border<T: PartialEq>(self, s: &[T]) -> Option<usize> {
        Some(self.table(s)?.last().copied().unwrap_or(0))
    }

    /// The matched length after one more character of the text.
    pub(crate) fn step<T: PartialEq>(
        self,
        pattern: &[T],
        table: &[usize],
        matched: usize,
        character: &T,
    ) -> Option<usize> {
        Some(advance(self.search, pattern, table, matched, character)?.0)
    }

    fn first_length(self, table: &[usize]) -> usize {
        table
            .last()
            .copied()
            .filter(|_| self.search == Some(Bug::NoReset))
            .unwrap_or(0)
    }

    /// How many characters were read, and how many of them match, at a whole match or the text's
    /// end.
    pub(crate) fn scan<T: PartialEq>(self, text: &[T], pattern: &[T]) -> Option<(usize, usize)> {
        let table = self.table(pattern)?;
        let (mut read, mut matched) = (0, self.first_length(&table));
        while read < text.len() && matched < pattern.len() {
            matched = self.step(pattern, &table, matched, &text[read])?;
            read += 1;
        }
        Some((read, matched))
    }

    /// Where the first match starts, which a bug can make negative.
    pub(crate) fn find<T: PartialEq>(self, text: &[T], pattern: &[T]) -> Option<Option<i64>> {
        let (read, matched) = self.scan(text, pattern)?;
        Some((matched == pattern.len()).then_some(read as i64 - matched as i64))
    }

    pub(crate) fn find_all<T: PartialEq>(self, text: &[T], pattern: &[T]) -> Option<Vec<i64>> {
        let table = self.table(pattern)?;
        let (mut starts, mut matched) = (Vec::new(), self.first_length(&table));
        for (end, character) in text.iter().enumerate() {
            pattern.get(matched)?;
            matched = self.step(pattern, &table, matched, character)?;
            if matched == pattern.len() {
                starts.push(end as i64 + 1 - matched as i64);
                matched = if self.search == Some(Bug::RestartAfterMatch) {
                    0
                } else {
                    table[matched - 1]
                };
            }
        }
        Some(starts)
    }
}

/// The step that both loops share: the new length, and whether the character matched.
fn advance<T: PartialEq>(
    bug: Option<Bug>,
    pattern: &[T],
    table: &[usize],
    mut matched: usize,
    character: &T,
) -> Option<(usize, bool)> {
    let mut allowed = match bug {
        Some(Bug::AtMost(times)) => times,
        Some(Bug::IfAndNoWrite(_)) => 1,
        _ => usize::MAX,
    };
    while allowed > 0 && matched > 0 && *character != pattern[matched] {
        let shorter = match bug {
            Some(Bug::ToZero) => return Some((0, false)),
            Some(Bug::NoRetry) => return Some((table[matched - 1], false)),
            Some(Bug::ToZeroAndRetry) => 0,
            Some(Bug::OneShorter) => matched - 1,
            Some(Bug::WrongEntry) => table[matched],
            _ => table[matched - 1],
        };
        (matched, allowed) = ((shorter < matched).then_some(shorter)?, allowed - 1);
    }
    let has_matched = *character == pattern[matched];
    Some((matched + usize::from(has_matched), has_matched))
}
