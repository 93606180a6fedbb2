//! One message.

use std::fmt::{self, Display};

use fluent_bundle::{FluentArgs, FluentValue};

use crate::locale::{bundle, current_locale};

/// A message's id, and the names of its arguments. One that has none can be kept in a constant, and
/// displays in the chosen locale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Message {
    pub(crate) id: &'static str,
    pub(crate) arguments: &'static [&'static str],
}

impl Message {
    /// Its id without `prefix`, as a script sees it. It is the same in every locale.
    pub fn kind(self, prefix: &str) -> String {
        self.id.trim_start_matches(prefix).replace('_', "-")
    }

    /// For [`message!`](crate::message!), which calls it as the code is compiled.
    #[doc(hidden)]
    pub const fn assert_takes(self, given: &[&str]) {
        assert!(
            given.len() == self.arguments.len(),
            "the catalogue has another number of arguments"
        );
        let mut wanted = self.arguments;
        while let [first, rest @ ..] = wanted {
            assert!(
                contains(given, first),
                "the catalogue has an argument that is not given"
            );
            wanted = rest;
        }
    }

    #[doc(hidden)]
    pub fn with(self, arguments: &[(&str, &dyn Display)]) -> String {
        self.format(current_locale(), arguments)
    }

    /// For recognising what a person types, whatever the locale.
    pub fn in_locale(self, locale: &str) -> String {
        self.format(locale, &[])
    }

    fn format(self, locale: &str, arguments: &[(&str, &dyn Display)]) -> String {
        let arguments = FluentArgs::from_iter(
            arguments
                .iter()
                .map(|(name, value)| (*name, fluent_value(value.to_string()))),
        );
        let (bundle, mut errors) = (bundle(locale), Vec::new());
        let pattern = bundle
            .get_message(self.id)
            .and_then(|message| message.value());
        let text = pattern.map(|pattern| {
            bundle
                .format_pattern(pattern, Some(&arguments), &mut errors)
                .into_owned()
        });
        debug_assert!(errors.is_empty(), "{}: {errors:?}", self.id);
        text.unwrap_or_else(|| self.id.into())
    }
}

impl Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&self.with(&[]))
    }
}

impl From<Message> for String {
    fn from(message: Message) -> Self {
        message.to_string()
    }
}

/// A count must be a number, to choose a plural. Text such as `007`, which a number would
/// print differently, stays text.
fn fluent_value(text: String) -> FluentValue<'static> {
    match text.parse::<u32>() {
        Ok(number) if number.to_string() == text => number.into(),
        _ => text.into(),
    }
}

const fn contains(mut names: &[&str], wanted: &str) -> bool {
    while let [first, rest @ ..] = names {
        if are_equal(first.as_bytes(), wanted.as_bytes()) {
            return true;
        }
        names = rest;
    }
    false
}

/// `==` cannot be used in a constant.
const fn are_equal(one: &[u8], other: &[u8]) -> bool {
    match (one, other) {
        ([], []) => true,
        ([a, one @ ..], [b, other @ ..]) => *a == *b && are_equal(one, other),
        _ => false,
    }
}
