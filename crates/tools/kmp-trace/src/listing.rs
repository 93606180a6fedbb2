//! The code beside a trace: one function at a time, in each language that has the solution.
//!
//! It reads our own solutions by their lines, which is safe because formatters fix their shape. They
//! must call a table's function after its convention, as in `prefix_table`, and use the names of
//! `Step::variables` in its sense. A step's line is found by its [`Step::fragments`].

use std::collections::HashSet;

use serde::Serialize;

use crate::model::{Code, Phase, Scene, Step, Trace};

pub struct Language {
    pub extension: &'static str,
    pub name: &'static str,
    /// Each begins a comment that runs to the end of its line.
    comments: &'static [&'static str],
}

pub const RUST: Language = Language {
    extension: "rs",
    name: "Rust",
    comments: &["//"],
};
/// The languages of [`Trace::translations`]. The reader sees the first until they choose another.
pub const TRANSLATED_INTO: [Language; 3] = [
    Language {
        extension: "py",
        name: "Python",
        comments: &["#", "\"\"\""],
    },
    Language {
        extension: "cpp",
        name: "C++",
        comments: &["//"],
    },
    Language {
        extension: "java",
        name: "Java",
        comments: &["//"],
    },
];

impl Language {
    pub fn without_comment<'a>(&self, line: &'a str) -> &'a str {
        let start = self
            .comments
            .iter()
            .filter_map(|marker| line.find(marker))
            .min();
        line[..start.unwrap_or(line.len())].trim_end()
    }
}

#[derive(Serialize)]
pub struct Listing {
    /// Empty for the learner's own file.
    pub language: &'static str,
    pub functions: Vec<Function>,
}

#[derive(Serialize)]
pub struct Function {
    path: String,
    /// Each with its number in the file.
    pub lines: Vec<(usize, String)>,
    /// A member stays joined to its object, so `s.end` is not the variable `end`.
    #[serde(skip)]
    words: HashSet<String>,
}

/// Where a step is in one listing.
#[derive(Serialize)]
pub struct Place {
    pub function: usize,
    pub line: usize,
    pub variables: Vec<(String, String)>,
}

impl Trace {
    pub fn listings(&self) -> Vec<Listing> {
        let mut files = Vec::from_iter(self.scenes.iter().map(|scene| &scene.code));
        files.sort_by_key(|code| &code.path);
        files.dedup_by_key(|code| &code.path);
        if self.is_of_own_code {
            let functions = files.into_iter().map(Function::of_whole_file).collect();
            return vec![Listing {
                language: "",
                functions,
            }];
        }
        let translations = TRANSLATED_INTO.iter().filter_map(|language| {
            let is_in_it = |code: &&Code| code.path.rsplit('.').next() == Some(language.extension);
            Some(Listing::new(
                language,
                [self.translations.iter().find(is_in_it)?],
            ))
        });
        translations.chain([Listing::new(&RUST, files)]).collect()
    }
}

impl Listing {
    fn new<'a>(language: &Language, files: impl IntoIterator<Item = &'a Code>) -> Self {
        Self {
            language: language.name,
            functions: files
                .into_iter()
                .flat_map(|code| functions(code, language))
                .collect(),
        }
    }

    pub fn locate(&self, step: &Step, scene: &Scene) -> Option<Place> {
        if let Some(line) = step.own_line {
            return Some(Place {
                function: 0,
                line,
                variables: step.own_variables.clone(),
            });
        }
        self.functions_that_run(scene)
            .into_iter()
            .find_map(|(index, function)| {
                let line = function.line_of(step)?;
                let mut variables = step.variables(scene);
                variables.retain(|(name, _)| function.words.contains(name));
                Some(Place {
                    function: index,
                    line,
                    variables,
                })
            })
    }

    /// The likeliest first, each with its index.
    fn functions_that_run(&self, scene: &Scene) -> Vec<(usize, &Function)> {
        let building = scene.tables.last().filter(|_| scene.phase == Phase::Table);
        let wanted = building.map(|(convention, _)| convention.name().replace('-', ""));
        let mut functions = Vec::from_iter(self.functions.iter().enumerate());
        functions.retain(|(_, function)| function.convention_built() == wanted);
        // The search is in the function that has a fallback.
        if scene.phase == Phase::Search {
            functions
                .sort_by_key(|(_, function)| function.lines_with(FALLBACK[0]).next().is_none());
        }
        functions
    }
}

/// What the line of a fallback holds, in every language.
pub(crate) const FALLBACK: &[&str] = &["= table["];

impl Function {
    fn new(code: &Code, lines: Vec<(usize, String)>) -> Self {
        let is_between =
            |character: char| !character.is_alphanumeric() && !"_.".contains(character);
        let words = lines.iter().flat_map(|(_, line)| line.split(is_between));
        Self {
            path: code.path.clone(),
            words: words
                .filter(|word| !word.is_empty())
                .map(String::from)
                .collect(),
            lines,
        }
    }

    fn of_whole_file(code: &Code) -> Self {
        let lines = code.source.trim_end().lines().map(String::from);
        Self::new(code, (1..).zip(lines).collect())
    }

    fn line_of(&self, step: &Step) -> Option<usize> {
        if step.fragments.is_empty() {
            return self
                .lines
                .iter()
                .rfind(|(_, line)| line != "}")
                .map(|&(number, _)| number);
        }
        step.fragments
            .iter()
            .find_map(|fragment| self.lines_with(fragment).nth(step.occurrence))
    }

    fn lines_with(&self, fragment: &str) -> impl Iterator<Item = usize> {
        let holding = self
            .lines
            .iter()
            .filter(move |(_, line)| line.contains(fragment));
        holding.map(|&(number, _)| number)
    }

    /// Such as `minusone`, if it is called `minus_one_table` or `minusOneTable`.
    fn convention_built(&self) -> Option<String> {
        let before_parameters = self.lines[0].1.split('(').next()?;
        let name = before_parameters.split("<T").next()?.rsplit(' ').next()?;
        Some(
            name.replace('_', "")
                .to_lowercase()
                .strip_suffix("table")?
                .into(),
        )
    }
}

/// Without comments or blank lines, and moved to the left margin.
fn functions(code: &Code, language: &Language) -> Vec<Function> {
    let mut lines = (1..)
        .zip(
            code.source
                .lines()
                .map(|line| language.without_comment(line)),
        )
        .filter(|(_, line)| !line.is_empty())
        .peekable();
    let is_heading = |(_, line): &(usize, &str)| line.contains('(') && line.ends_with(['{', ':']);
    let mut functions = Vec::new();
    while let Some(heading) = lines.find(is_heading) {
        let margin = heading.1.len() - heading.1.trim_start().len();
        let is_inside = |(_, line): &(usize, &str)| {
            line.strip_prefix(&heading.1[..margin])
                .is_some_and(|rest| rest.starts_with([' ', '}']))
        };
        let body = std::iter::from_fn(|| lines.next_if(is_inside));
        let all = [heading].into_iter().chain(body);
        let moved = all.map(|(number, line)| (number, line[margin..].into()));
        functions.push(Function::new(code, moved.collect()));
    }
    functions
}
