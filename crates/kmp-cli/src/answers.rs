//! Reads what the learner types, or what is piped in.

use std::collections::VecDeque;
use std::io::{self, BufRead, IsTerminal, Read};

use anyhow::Result;
use kmp_messages::message;
use kmp_values::text;

use crate::terminal;

const MAX_LINE_BYTES: u64 = 1 << 16;
const PROMPT: &str = "> ";
const STOPS: [&str; 3] = ["q", "quit", "exit"];
const SKIPS: [&str; 2] = ["s", "skip"];

#[derive(Default)]
pub(crate) struct Answers {
    /// A line may hold several answers. These are not yet asked for.
    waiting: VecDeque<String>,
    allows_skipping: bool,
    pub(crate) has_stopped: bool,
}

impl Answers {
    pub(crate) fn allowing_skips() -> Self {
        Self {
            allows_skipping: true,
            ..Self::default()
        }
    }

    /// `None` when the learner skips or stops.
    pub(crate) fn number(&mut self) -> Result<Option<isize>> {
        loop {
            terminal::print_to_a_reader(PROMPT)?;
            let is_typed = self.waiting.is_empty() && io::stdin().is_terminal();
            while self.waiting.is_empty() {
                let Some(words) = self.read_line()? else {
                    return Ok(None);
                };
                self.waiting = words;
            }
            let word = self.waiting.pop_front().unwrap_or_default();
            if !is_typed {
                terminal::print_to_a_reader(&(text::visible(&word) + "\n"))?;
            }
            match word.parse() {
                Ok(number) => return Ok(Some(number)),
                Err(_) if self.leaves(&word) => return Ok(None),
                Err(_) => terminal::say(&message!(quiz_no_number, word = text::excerpt(&word)))?,
            }
        }
    }

    /// Asks until it gets one from `least` to `most`.
    pub(crate) fn number_between(&mut self, least: usize, most: usize) -> Result<Option<usize>> {
        while let Some(number) = self.number()? {
            match usize::try_from(number) {
                Ok(number) if (least..=most).contains(&number) => return Ok(Some(number)),
                _ => terminal::say(&message!(review_out_of_range, least, most))?,
            }
        }
        Ok(None)
    }

    /// Waits for Enter, and tells whether to go on. An answer may be typed before it.
    pub(crate) fn goes_on(&mut self) -> Result<bool> {
        terminal::print_to_a_reader(PROMPT)?;
        let words = self.read_line()?;
        if !io::stdin().is_terminal() {
            terminal::say("")?;
        }
        Ok(words.is_some_and(|words| !(words.len() == 1 && self.leaves(&words[0]))))
    }

    /// A number too many on a line must not answer an exercise that has not been seen.
    pub(crate) fn drop_what_was_typed_ahead(&mut self) {
        self.waiting.clear();
    }

    /// Whether the word ends the exercise.
    fn leaves(&mut self, word: &str) -> bool {
        let word = word.to_lowercase();
        self.has_stopped = STOPS.contains(&word.as_str());
        self.has_stopped || (self.allows_skipping && SKIPS.contains(&word.as_str()))
    }

    /// Gives the words of one line. The end of the input gives `None`, and is a stop.
    fn read_line(&mut self) -> io::Result<Option<VecDeque<String>>> {
        let mut line = Vec::new();
        io::stdin()
            .lock()
            .take(MAX_LINE_BYTES)
            .read_until(b'\n', &mut line)?;
        self.has_stopped = line.is_empty();
        Ok((!self.has_stopped).then(|| words_of(&line)))
    }
}

fn words_of(line: &[u8]) -> VecDeque<String> {
    let typed = text::plain_ascii(&String::from_utf8_lossy(line));
    // PowerShell may pipe a byte-order mark.
    let is_separator =
        |character: char| character.is_whitespace() || ",、\u{feff}".contains(character);
    let words = typed.split(is_separator).filter(|word| !word.is_empty());
    words.map(String::from).collect()
}
