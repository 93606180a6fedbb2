//! `kmp list`

use std::process::ExitCode;

use anyhow::Result;

use crate::problems::PROBLEMS;
use crate::terminal::{self, BOLD, paint};

pub fn run() -> Result<ExitCode> {
    let mut list = format!("  {:16}{:18}space\n", "approach", "time");
    for problem in PROBLEMS {
        let heading = format!("{}. {}", problem.number, problem.title);
        list += &format!("{} ({})\n", paint(BOLD, &heading), problem.crate_name);
        for approach in problem.approaches {
            list += &format!(
                "  {:16}{:18}{}\n",
                approach.name, approach.time, approach.space
            );
        }
    }
    list += "\nn, m: the strings' lengths; k: different letters in the needle; d: divisors of n\n";
    terminal::print(&list)?;
    Ok(ExitCode::SUCCESS)
}
