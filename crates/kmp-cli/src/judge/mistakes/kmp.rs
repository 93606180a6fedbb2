//! KMP with a slip in either loop. `None` stands for a crash, or a loop that never ends.

#[derive(Clone, Copy, PartialEq)]
pub enum Slip {
    IfForWhile,
    ToZero,
    ToZeroAndRetry,
    NoRetry,
    OneShorter,
    WrongEntry,
    IfAndNoWrite,
    NoOverlap,
}

#[derive(Clone, Copy, Default)]
pub struct Kmp {
    pub(super) table: Option<Slip>,
    pub(super) search: Option<Slip>,
}

impl Kmp {
    pub fn table(self, pattern: &[u8]) -> Option<Vec<usize>> {
        let mut table = vec![0; pattern.len()];
        let mut border = 0;
        for (end, &letter) in pattern.iter().enumerate().skip(1) {
            border = advance(self.table, pattern, &table, border, letter)?;
            table[end] = match self.table {
                Some(Slip::IfAndNoWrite) if border == 0 || pattern[border - 1] != letter => 0,
                _ => border,
            };
        }
        if self.table == Some(Slip::NoOverlap) {
            let right = table.clone();
            for (end, border) in table.iter_mut().enumerate() {
                while 2 * *border > end + 1 {
                    *border = right[*border - 1];
                }
            }
        }
        Some(table)
    }

    pub fn longest_border(self, s: &[u8]) -> Option<usize> {
        Some(self.table(s)?.last().copied().unwrap_or(0))
    }

    /// How many letters were read, and how many of them match, at a whole match or the text's end.
    pub fn scan(self, text: &[u8], pattern: &[u8]) -> Option<(usize, usize)> {
        let table = self.table(pattern)?;
        let (mut read, mut matched) = (0, 0);
        while read < text.len() && matched < pattern.len() {
            matched = advance(self.search, pattern, &table, matched, text[read])?;
            read += 1;
        }
        Some((read, matched))
    }

    pub fn find(self, text: &[u8], pattern: &[u8]) -> Option<Option<usize>> {
        let (read, matched) = self.scan(text, pattern)?;
        Some((matched == pattern.len()).then(|| read - matched))
    }
}

/// The matched length after one more letter: the step that both loops share.
fn advance(
    slip: Option<Slip>,
    pattern: &[u8],
    table: &[usize],
    mut matched: usize,
    letter: u8,
) -> Option<usize> {
    while matched > 0 && letter != pattern[matched] {
        matched = match slip {
            Some(Slip::ToZero) => return Some(0),
            Some(Slip::NoRetry) => return Some(table[matched - 1]),
            Some(Slip::ToZeroAndRetry) => 0,
            Some(Slip::OneShorter) => matched - 1,
            Some(Slip::WrongEntry) if table[matched] == matched => return None,
            Some(Slip::WrongEntry) => table[matched],
            _ => table[matched - 1],
        };
        if matches!(slip, Some(Slip::IfForWhile | Slip::IfAndNoWrite)) {
            break;
        }
    }
    Some(matched + usize::from(letter == pattern[matched]))
}
