//! Shows clap's help and errors. Its own words are English, so other locales get ours.

use std::error::Error as _;
use std::process::ExitCode;

use clap::error::{ContextKind, Error, ErrorKind};
use kmp_messages::{Message, id, message, sentences};
use kmp_values::text;

use crate::{COULD_NOT_RUN, terminal};

/// What clap writes in help. Each is the English of its message.
const PHRASES: [Message; 9] = [
    id::clap_usage,
    id::clap_commands,
    id::clap_arguments,
    id::clap_options,
    id::clap_help_command,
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

fn error_in_our_words(error: &Error) -> Option<String> {
    let context = |kind| error.get(kind).map(ToString::to_string);
    let argument = context(ContextKind::InvalidArg).or(context(ContextKind::InvalidSubcommand))?;
    let mut text = match error.kind() {
        ErrorKind::MissingRequiredArgument => message!(usage_missing, argument),
        ErrorKind::ArgumentConflict => message!(
            usage_conflict,
            argument,
            other = context(ContextKind::PriorArg)?
        ),
        ErrorKind::UnknownArgument | ErrorKind::InvalidSubcommand => {
            message!(usage_unknown, argument)
        }
        _ => message!(
            usage_invalid,
            argument,
            value = context(ContextKind::InvalidValue)?
        ),
    };
    if let Some(reason) = error.source() {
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
