//! `kmp list`

use std::process::ExitCode;

use anyhow::Result;
use kmp_problems::PROBLEMS;
use kmp_trace::style::{BOLD, paint};

use crate::terminal;

pub(super) fn run() -> Result<ExitCode> {
    let mut list = format!("  {:22}{:18}space\n", "approach", "time");
    for problem in PROBLEMS {
        let heading = format!("{}. {}", problem.number, problem.title);
        list += &format!("{} ({})\n", paint(BOLD, &heading), problem.crate_name);
        for approach in problem.approaches {
            list += &format!(
                "  {:22}{:18}{}\n",
                approach.name, approach.time, approach.space
            );
        }
    }
    list += "\nn, m: the sizes of the text and the pattern; d: divisors of n;\nk: in 28, different characters in the needle, and elsewhere the problem's own k\n";
    terminal::print(&list)?;
    Ok(ExitCode::SUCCESS)
}
