//! The ways in which people write a table. Each is a few choices away from the prefix function.

use kmp_problems::matching::z_array;
use kmp_trace::Symbol;
use prefix_table::{nextval_table, prefix_table};

#[derive(Clone, Copy, PartialEq)]
enum Family {
    Borders,
    /// A border is skipped if the same character follows it.
    Nextval,
    Z,
}

#[derive(Clone, Copy)]
pub(crate) struct TableForm {
    family: Family,
    /// The index of the entry for the prefix of length 1, or in Z for the suffix from 1.
    pub(crate) first_index: usize,
    /// What is added to each length.
    offset: i64,
    /// How many characters stand before the pattern.
    padding: usize,
}

impl TableForm {
    /// The commonest first.
    pub(crate) fn all() -> Vec<Self> {
        let mut all = Vec::new();
        for padding in [0, 1] {
            for family in [Family::Borders, Family::Nextval] {
                for first_index in [0, 1, 2] {
                    all.extend([0, -1, 1].map(|offset| Self {
                        family,
                        first_index,
                        offset,
                        padding,
                    }));
                }
            }
            all.push(Self {
                family: Family::Z,
                first_index: 1 + padding,
                offset: 0,
                padding,
            });
        }
        all
    }

    pub(crate) fn unpadded(self, pattern: &[Symbol]) -> &[Symbol] {
        pattern.get(self.padding..).unwrap_or_default()
    }

    /// The right entries, from `first_index` on. What comes before that is a matter of taste.
    pub(crate) fn entries(self, pattern: &[Symbol]) -> Vec<i64> {
        let pattern = self.unpadded(pattern);
        let mut borders = prefix_table(pattern)
            .into_iter()
            .map(|length| length as i64);
        let lengths = match self.family {
            Family::Borders => borders.collect(),
            Family::Nextval => nextval_table(pattern)
                .into_iter()
                .skip(1)
                .map(|index| index as i64)
                .chain(borders.next_back())
                .collect(),
            Family::Z => Vec::from_iter(
                z_array(pattern)
                    .into_iter()
                    .skip(1)
                    .map(|length| length as i64),
            ),
        };
        lengths
            .into_iter()
            .map(|length| length + self.offset)
            .collect()
    }

    /// The entry for a string with no border, which even a table that was never filled may have.
    pub(crate) fn is_trivial(self, entry: i64) -> bool {
        entry == self.offset
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::lps("ababc", 0, &[0, 0, 1, 2, 0])]
    #[case::last_index("ababc", 0, &[-1, -1, 0, 1, -1])]
    #[case::next("ababc", 1, &[0, 0, 1, 2, 0])]
    #[case::nextval("ababc", 1, &[0, -1, 0, 2, 0])]
    #[case::indexed_from_1(" ababc", 2, &[1, 1, 2, 3, 1])]
    #[case::z("ababc", 1, &[0, 2, 0, 0])]
    fn a_table_that_people_write_has_a_form(
        #[case] pattern: &str,
        #[case] first_index: usize,
        #[case] table: &[i64],
    ) {
        let pattern = Vec::from_iter(pattern.chars().map(Symbol::from));
        assert!(
            TableForm::all()
                .iter()
                .any(|known| known.first_index == first_index && known.entries(&pattern) == table)
        );
    }
}
