//! The six conventions for the table.

use anyhow::{Result, bail};
use kmp_messages::{id, message};
use kmp_values::text;

#[derive(Clone, Copy, Debug, PartialEq)]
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
        &[
            Self::Prefix,
            Self::MinusOne,
            Self::Shifted,
            Self::Nextval,
            Self::Textbook,
            Self::TextbookNextval,
        ]
    }

    pub fn named(typed: &str) -> Result<Self> {
        let name = typed.to_lowercase().replace('_', "-");
        let names = text::list(
            Self::all().iter().map(|convention| convention.name()),
            id::list_or,
        );
        match Self::all()
            .iter()
            .find(|convention| convention.name() == name)
        {
            Some(&convention) => Ok(convention),
            None if ["lps", "pi", "π"].contains(&name.as_str()) => Ok(Self::Prefix),
            None if name == "next" => bail!(message!(next_is_ambiguous, names)),
            None => bail!(message!(choose_one_of, names)),
        }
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

    /// What a sentence or a menu calls it.
    pub fn label(self) -> String {
        message!(convention_label, name = self.name())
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

    /// Whether entry `i` is about the characters before `i`, rather than those up to and with it.
    pub fn is_shifted(self) -> bool {
        !matches!(self, Self::Prefix | Self::MinusOne)
    }

    /// What its users call the first character and the first entry.
    pub fn first_index(self) -> usize {
        usize::from(self.offset() > 0)
    }

    /// The table that this one is made from by skipping retries.
    pub fn unskipped(self) -> Option<Self> {
        match self {
            Self::Nextval => Some(Self::Shifted),
            Self::TextbookNextval => Some(Self::Textbook),
            _ => None,
        }
    }

    /// Such as `table[4]`, for the entry with this index in the slice.
    pub fn entry(self, index: usize) -> String {
        format!("table[{}]", index + self.first_index())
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

/// The file in `prefix-table` that defines a function.
pub fn table_source(function: &str) -> Option<kmp_sources::File> {
    let definition = format!("pub fn {function}<");
    kmp_sources::files("prefix-table").find(|file| file.text.contains(&definition))
}
