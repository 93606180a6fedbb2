//! Chooses the language of messages, before the arguments are parsed.

use std::env;
use std::io::{self, IsTerminal};

use anyhow::{Result, ensure};
use kmp_messages::{choose_locale, id, locales, message};
use kmp_values::text;

const FLAG: &str = "--locale";
const VARIABLE: &str = "KMP_LOCALE";

/// The system's language counts only on a terminal, so that no script's output changes with it.
pub(crate) fn choose() -> Result<()> {
    match from_the_arguments().or(env::var(VARIABLE).ok().filter(|tag| !tag.is_empty())) {
        Some(tag) => ensure!(
            choose_locale(&tag),
            message!(unknown_locale, name = text::excerpt(&tag), names = names())
        ),
        None if io::stdout().is_terminal() => {
            // A language with no catalogue leaves the default.
            choose_locale(&sys_locale::get_locale().unwrap_or_default());
        }
        None => {}
    }
    Ok(())
}

pub(crate) fn names() -> String {
    text::list(locales(), id::list_or)
}

fn from_the_arguments() -> Option<String> {
    let arguments = env::args_os().map(|argument| argument.to_string_lossy().into_owned());
    let mut flags = arguments.take_while(|argument| argument != "--");
    let flag = flags.find(|argument| argument.split('=').next() == Some(FLAG))?;
    flag.split_once('=')
        .map(|(_, tag)| tag.into())
        .or_else(|| flags.next())
}
