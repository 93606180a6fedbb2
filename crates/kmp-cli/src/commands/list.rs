//! `kmp list`

use std::process::ExitCode;

use anyhow::Result;
use kmp_messages::{id, message};
use kmp_problems::PROBLEMS;
use kmp_trace::style::{BOLD, paint};
use kmp_values::text::align_left;

use crate::terminal;

pub(super) fn run() -> Result<ExitCode> {
    let mut list = row([id::list_approach, id::list_time, id::list_space].map(String::from));
    for problem in PROBLEMS {
        let heading = problem.numbered_title();
        list += &format!("{} ({})\n", paint(BOLD, &heading), problem.crate_name);
        for approach in problem.approaches {
            list += &row([
                approach.name.into(),
                approach.time_in_words(),
                approach.space.into(),
            ]);
        }
    }
    list += &format!("\n{}\n", message!(list_legend));
    terminal::print(&list)?;
    Ok(ExitCode::SUCCESS)
}

fn row([approach, time, space]: [String; 3]) -> String {
    format!(
        "  {}{}{space}\n",
        align_left(&approach, 22),
        align_left(&time, 18)
    )
}
