//! Shows clap's help and errors. Its own words are English, so other locales get ours.

use std::error::Error as _;
use std::process::ExitCode;

use clap::error::{ContextKind, Error, ErrorKind};
use kmp_messages::{Message, id, message, sentences};
use kmp_values::text;

use crate::{COULD_NOT_RUN, terminal};

/// What clap writes in help. Each is the English of its message, and is replaced in this order, so
/// a phrase comes before any that it contains.
const PHRASES: [Message; 10] = [
    id::clap_usage,
    id::clap_commands,
    id::clap_arguments,
    id::clap_options,
    id::clap_help_command,
    id::clap_help_of,
    id::clap_help,
    id::clap_version,
    id::clap_default,
    id::clap_possible_values,
];

/// clap quotes arguments as they were typed, so its errors are made safe like any other text.
pub(crate) fn report(usage: &Error) -> ExitCode {
    if !usage.use_stderr() {
        let _ = terminal::print(&translated(usage.render().ansi().to_string()));
        return ExitCode::SUCCESS;
    }
    let words = error_in_our_words(usage)
        .filter(|_| kmp_messages::current_locale() != kmp_messages::SOURCE_LOCALE);
    terminal::print_to_stderr(&text::visible_lines(
        &words.unwrap_or_else(|| translated(usage.to_string())),
    ));
    ExitCode::from(COULD_NOT_RUN)
}

fn translated(help: String) -> String {
    PHRASES.iter().fold(help, |help, phrase| {
        help.replace(
            &phrase.in_locale(kmp_messages::SOURCE_LOCALE),
            &phrase.to_string(),
        )
    })
}

/// `None` if clap does not say what it was about. Its English is then shown.
fn error_in_our_words(error: &Error) -> Option<String> {
    let context = |kind| error.get(kind).map(ToString::to_string);
    let mut text = what_is_wrong(error.kind(), &context)?;
    let choices = context(ContextKind::ValidValue).filter(|names| !names.is_empty());
    let reason = error.source().map(ToString::to_string);
    if let Some(reason) = reason.or(choices.map(|names| message!(choose_one_of, names))) {
        text = message!(labelled, kind = text, text = reason);
    }
    let similar = context(ContextKind::SuggestedArg).or(context(ContextKind::SuggestedSubcommand));
    let advice = sentences(
        similar
            .map(|similar| message!(usage_similar, similar))
            .into_iter()
            .chain([message!(usage_more)]),
    );
    Some(format!(
        "{}\n\n{advice}\n",
        message!(labelled, kind = id::label_error, text)
    ))
}

fn what_is_wrong(
    kind: ErrorKind,
    context: &dyn Fn(ContextKind) -> Option<String>,
) -> Option<String> {
    let argument = context(ContextKind::InvalidArg).or(context(ContextKind::InvalidSubcommand))?;
    Some(match kind {
        ErrorKind::MissingSubcommand => message!(
            usage_no_command,
            names = context(ContextKind::ValidSubcommand)?
        ),
        ErrorKind::InvalidSubcommand => message!(usage_unknown_command, argument),
        ErrorKind::UnknownArgument => message!(usage_unknown, argument),
        ErrorKind::MissingRequiredArgument => message!(usage_missing, argument),
        ErrorKind::ArgumentConflict => match context(ContextKind::PriorArg)? {
            other if other == argument => message!(usage_twice, argument),
            other => message!(usage_conflict, argument, other),
        },
        _ => match context(ContextKind::InvalidValue)? {
            value if value.is_empty() => message!(usage_no_value, argument),
            value => message!(usage_invalid, argument, value),
        },
    })
}
