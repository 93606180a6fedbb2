//! Arguments that several subcommands share: for each, its declaration and how it is read.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Arg, ArgAction, ArgMatches, value_parser};
use kmp_judge::{Language, languages};
use kmp_problems::{Approach, DEFAULT_APPROACH, Problem};
use kmp_values::{Cases, Encoding, Remark, text};

use crate::terminal;

pub fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .action(ArgAction::SetTrue)
        .help(help)
}

pub fn option(name: &'static str, value_name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value_name).help(help)
}

pub fn path(arg: Arg) -> Arg {
    arg.value_parser(value_parser!(PathBuf))
}

/// The value of an argument that is required, or has a default.
pub fn given<'a, T: Clone + Send + Sync + 'static>(matches: &'a ArgMatches, name: &str) -> &'a T {
    matches.get_one(name).expect("clap has made sure of it")
}

pub fn problem_arg() -> Arg {
    Arg::new("problem")
        .value_name("PROBLEM")
        .required(true)
        .help("A number such as 28, a crate's name such as strstr-28, or the address of its page")
}

pub fn problem(matches: &ArgMatches) -> Result<&'static Problem> {
    kmp_problems::find(given::<String>(matches, "problem"))
}

pub fn choice_args() -> [Arg; 2] {
    [
        problem_arg(),
        option("approach", "APPROACH", "One of those in `kmp list`")
            .default_value(DEFAULT_APPROACH),
    ]
}

pub fn choice(matches: &ArgMatches) -> Result<(&'static Problem, &'static Approach)> {
    let problem = problem(matches)?;
    Ok((
        problem,
        problem.approach(given::<String>(matches, "approach"))?,
    ))
}

pub fn case_file_args() -> [Arg; 2] {
    [
        path(option(
            "input",
            "CASES",
            "Read cases from a file, as pasted from LeetCode; - is standard input",
        )),
        option(
            "encoding",
            "NAME",
            "The encoding of that file, where it cannot be told from the bytes",
        )
        .requires("input")
        .value_parser(kmp_values::encoding_by_name),
    ]
}

pub fn case_file(matches: &ArgMatches, problem: &'static Problem) -> Result<Option<Cases>> {
    let encoding = matches.get_one::<&'static Encoding>("encoding").copied();
    let read = |path: &PathBuf| Cases::from_file(path, encoding, &problem.signature).map(told);
    matches.get_one("input").map(read).transpose()
}

pub fn input_args() -> impl Iterator<Item = Arg> {
    let help = "The values themselves, or LeetCode's form: 'haystack = \"hello\", needle = \"ll\"'";
    let values = Arg::new("values")
        .value_name("VALUES")
        .action(ArgAction::Append)
        .allow_negative_numbers(true)
        .conflicts_with("input")
        .help(help);
    [values].into_iter().chain(case_file_args())
}

pub fn input(matches: &ArgMatches, problem: &'static Problem) -> Result<Cases> {
    let values = Vec::from_iter(
        matches
            .get_many::<String>("values")
            .into_iter()
            .flatten()
            .cloned(),
    );
    match case_file(matches, problem)? {
        Some(cases) => Ok(cases),
        None => Cases::from_arguments(&values, &problem.signature).map(told),
    }
}

fn told(cases: Cases) -> Cases {
    for remark in &cases.remarks {
        match remark {
            Remark::Note(note) => terminal::tell("note", note),
            Remark::Warning(warning) => terminal::tell("warning", warning),
        }
    }
    cases
}

pub fn lang_arg(default: &str) -> Arg {
    let names = text::list(languages::ALL.map(|language| language.name), "or");
    option("lang", "LANG", "")
        .help(format!("{names}; or a file ending [default: {default}]"))
        .value_parser(languages::named)
}

/// As `--lang` says, or else the file's ending.
pub fn language(matches: &ArgMatches, file: &Path) -> Result<&'static Language> {
    if let Some(&language) = matches.get_one::<&'static Language>("lang") {
        return Ok(language);
    }
    let by_ending = languages::of_file(file)?;
    if by_ending.is_none() && !["", "-"].map(Path::new).contains(&file) {
        terminal::tell(
            "note",
            &format!(
                "the name {} tells no language, so it is taken for Rust; --lang overrides that",
                file.display()
            ),
        );
    }
    Ok(by_ending.unwrap_or(languages::ALL[0]))
}

/// 0 if a check passed, 1 if it failed.
pub fn exit_code(passed: bool) -> std::process::ExitCode {
    u8::from(!passed).into()
}
