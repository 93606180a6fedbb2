//! Asks the questions of a trace, and keeps the score.

use std::io::{self, BufRead, IsTerminal, Read};

use anyhow::Result;
use kmp_messages::{message, with_leading_gap};
use kmp_trace::Trace;
use kmp_trace::style::{BOLD, GREEN, RED, paint};
use kmp_trace::view::terminal::Screen;
use kmp_values::text;

use crate::terminal;

const LONGEST_LINE: u64 = 1 << 16;

/// For an input that is new each time.
pub(crate) fn seed() -> u64 {
    fastrand::u64(..)
}

pub(crate) fn run(trace: &Trace, columns: usize) -> Result<()> {
    let screen = Screen::new(trace, columns);
    let say = |lines: Vec<String>| terminal::print_to_a_reader(&(lines.join("\n") + "\n"));
    let questions = trace.questions();
    say(screen.header())?;
    if questions.is_empty() {
        return Ok(say(vec![format!("\n{}", message!(quiz_has_no_questions))])?);
    }
    say(vec![message!(quiz_opening, count = questions.len())])?;

    let (mut words, mut asked, mut right) = (Vec::new(), 0, 0);
    for (index, question) in questions.iter().enumerate() {
        let heading = question.heading(index, questions.len());
        say([vec![String::new()], screen.draw(&heading, &question.posed)].concat())?;
        let Some(given) = next_number(&mut words)? else {
            break;
        };
        asked += 1;
        if given == question.answer {
            right += 1;
            say(vec![paint(GREEN, &message!(right))])?;
        } else {
            say(vec![paint(
                RED,
                &message!(quiz_wrong, answer = question.answer, given),
            )])?;
            for step in question.steps.clone() {
                say(screen.step(step).split_off(1))?;
            }
            if let Some(mistake) = question.mistake(given) {
                say(screen.paragraph(BOLD, mistake))?;
            }
        }
    }
    let rest = match questions.len() - asked {
        0 => String::new(),
        left => with_leading_gap(&message!(quiz_stopped, left)),
    };
    Ok(say(vec![format!(
        "\n{}{rest}",
        paint(BOLD, &message!(quiz_score, right, asked))
    )])?)
}

/// `None` when the reader stops. A line may hold several answers; `words` keeps the rest, reversed.
fn next_number(words: &mut Vec<String>) -> Result<Option<isize>> {
    loop {
        terminal::print_to_a_reader("> ")?;
        let is_typed = words.is_empty() && io::stdin().is_terminal();
        while words.is_empty() {
            let mut line = Vec::new();
            if io::stdin()
                .lock()
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut line)?
                == 0
            {
                return Ok(None);
            }
            // PowerShell may pipe a byte-order mark.
            let line = text::plain_ascii(&String::from_utf8_lossy(&line));
            let is_separator =
                |character: char| character.is_whitespace() || ",、\u{feff}".contains(character);
            words.extend(
                line.rsplit(is_separator)
                    .filter(|word| !word.is_empty())
                    .map(String::from),
            );
        }
        let word = words.pop().unwrap_or_default();
        if !is_typed {
            terminal::print_to_a_reader(&(text::visible(&word) + "\n"))?;
        }
        match word.parse() {
            Ok(number) => return Ok(Some(number)),
            Err(_) if ["q", "quit", "exit"].contains(&word.to_lowercase().as_str()) => {
                return Ok(None);
            }
            Err(_) => terminal::print_to_a_reader(&format!(
                "{}\n",
                message!(quiz_no_number, word = text::excerpt(&word))
            ))?,
        }
    }
}
