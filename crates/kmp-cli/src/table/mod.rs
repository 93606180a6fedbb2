//! The six conventions for the table, and checking a table that was worked by hand.

pub mod check;
pub mod grid;

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Convention {
    Prefix,
    MinusOne,
    Shifted,
    Nextval,
    Textbook,
    TextbookNextval,
}

impl Convention {
    pub fn all() -> &'static [Self] {
        Self::value_variants()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Prefix => "prefix",
            Self::MinusOne => "minus-one",
            Self::Shifted => "shifted",
            Self::Nextval => "nextval",
            Self::Textbook => "textbook",
            Self::TextbookNextval => "textbook-nextval",
        }
    }

    pub fn table<T: PartialEq>(self, pattern: &[T]) -> Vec<isize> {
        let signed = |table: Vec<usize>| table.into_iter().map(|entry| entry as isize).collect();
        match self {
            Self::Prefix => signed(prefix_table::prefix_table(pattern)),
            Self::MinusOne => prefix_table::minus_one_table(pattern),
            Self::Shifted => prefix_table::shifted_table(pattern),
            Self::Nextval => prefix_table::nextval_table(pattern),
            Self::Textbook => signed(prefix_table::textbook_table(pattern)),
            Self::TextbookNextval => signed(prefix_table::textbook_nextval_table(pattern)),
        }
    }

    /// Whether entry `i` is about the letters before `i`, rather than those up to and with it.
    pub fn is_shifted(self) -> bool {
        !matches!(self, Self::Prefix | Self::MinusOne)
    }

    /// What is added to a border's length to make the entry.
    pub fn offset(self) -> isize {
        match self {
            Self::MinusOne => -1,
            Self::Prefix | Self::Shifted | Self::Nextval => 0,
            Self::Textbook | Self::TextbookNextval => 1,
        }
    }
}
