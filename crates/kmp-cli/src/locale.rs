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
            let from_the_system = preferences(|name| env::var(name).ok())
                .unwrap_or_else(|| sys_locale::get_locales().collect());
            from_the_system.iter().find(|tag| choose_locale(tag));
        }
        None => {}
    }
    Ok(())
}

/// By gettext's rules, the best first. `None` if no variable names a locale.
fn preferences(variable: impl Fn(&str) -> Option<String>) -> Option<Vec<String>> {
    let value = |name: &str| variable(name).filter(|value| !value.is_empty());
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"]
        .into_iter()
        .find_map(value)?;
    let is_untranslated = matches!(locale.split('.').next(), Some("C" | "POSIX"));
    let list = value("LANGUAGE")
        .filter(|_| !is_untranslated)
        .unwrap_or(locale);
    Some(list.split(':').map(String::from).collect())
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

#[cfg(test)]
mod tests {
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    use super::preferences;

    #[rstest]
    #[case::a_list_of_languages("LANGUAGE=fr:zh_CN LANG=zh_CN.UTF-8", Some("fr zh_CN"))]
    #[case::no_list_in_the_c_locale("LC_ALL=C LANGUAGE=zh_CN", Some("C"))]
    #[case::the_most_general_last("LC_ALL= LC_MESSAGES=zh_CN LANG=en_US", Some("zh_CN"))]
    #[case::left_to_the_system("", None)]
    fn follows_gettext(#[case] environment: &str, #[case] expected: Option<&str>) {
        let variable = |name: &str| {
            let mut pairs = environment
                .split(' ')
                .filter_map(|pair| pair.split_once('='));
            pairs
                .find(|(own, _)| *own == name)
                .map(|(_, value)| value.into())
        };
        assert_eq!(
            preferences(variable).map(|tags| tags.join(" ")).as_deref(),
            expected
        );
    }
}
