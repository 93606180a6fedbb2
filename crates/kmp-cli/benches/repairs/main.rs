//! Whether `--hint` still repairs the bugs that its rules were written for, and how long it takes.
//!
//! Each file in `solutions` is a right solution, whose name begins with its problem's number.
//! `«right¦wrong¦wrong»` marks the bugs that can be made in it, one at a time. An argument keeps
//! only the files whose names hold it.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use anyhow::Result;
use serde_json::Value;

#[derive(Default)]
struct Counts {
    near: usize,
    elsewhere: usize,
    seconds: Vec<f64>,
}

/// The right solution, and each mutant with one bug.
fn variants(marked: &str) -> (String, Vec<String>) {
    let parts = Vec::from_iter(
        marked
            .split(['«', '»'])
            .map(|part| Vec::from_iter(part.split('¦'))),
    );
    let with = |chosen: usize, choice: usize| {
        String::from_iter(
            parts
                .iter()
                .enumerate()
                .map(|(index, part)| part[if index == chosen { choice } else { 0 }]),
        )
    };
    let bugs = parts
        .iter()
        .enumerate()
        .flat_map(|(index, part)| (1..part.len()).map(move |choice| (index, choice)));
    (
        with(0, 0),
        bugs.map(|(index, choice)| with(index, choice)).collect(),
    )
}

fn judge(name: &str, source: &str) -> Result<(Value, f64)> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, source)?;
    let problem = name.split('-').next().unwrap_or(name);
    let began = Instant::now();
    let output = Command::new(env!("CARGO_BIN_EXE_kmp"))
        .args(["judge", problem, "--hint", "--json"])
        .arg(path)
        .output()?;
    anyhow::ensure!(
        !output.stdout.is_empty(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok((
        serde_json::from_slice(&output.stdout)?,
        began.elapsed().as_secs_f64(),
    ))
}

fn main() -> Result<()> {
    let filter = env::args()
        .skip(1)
        .find(|word| !word.starts_with('-'))
        .unwrap_or_default();
    let mut rows = BTreeMap::<String, Counts>::new();
    for entry in fs::read_dir(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/benches/repairs/solutions"
    ))? {
        let path = entry?.path();
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        if !name.contains(&filter) {
            continue;
        }
        let (right, bugs) = variants(&fs::read_to_string(&path)?);
        anyhow::ensure!(
            judge(&name, &right)?.0["verdict"] == "accepted",
            "{name} is not right"
        );
        for wrong in bugs {
            let (report, seconds) = judge(&name, &wrong)?;
            let line = 1 + right
                .lines()
                .zip(wrong.lines())
                .take_while(|(a, b)| a == b)
                .count();
            let found = report["repair"]["line"]
                .as_u64()
                .map(|found| found as usize);
            let bug = wrong.lines().nth(line - 1).unwrap_or("").trim();
            eprintln!(
                "{name}:{line} {} {found:?} {seconds:.1} s: {bug}",
                report["verdict"]
            );
            if report["verdict"] == "accepted" || report["verdict"] == "compile-error" {
                continue;
            }
            for row in [name.rsplit('.').next().unwrap_or(""), "~all"] {
                let counts = rows.entry(row.into()).or_default();
                counts.near += usize::from(found.is_some_and(|found| found.abs_diff(line) <= 1));
                counts.elsewhere +=
                    usize::from(found.is_some_and(|found| found.abs_diff(line) > 1));
                counts.seconds.push(seconds);
            }
        }
    }
    println!(
        "| Files | Bugs | Within a line | Elsewhere | Median, s | Longest, s |\n|---|--:|--:|--:|--:|--:|"
    );
    for (
        row,
        Counts {
            near,
            elsewhere,
            mut seconds,
        },
    ) in rows
    {
        seconds.sort_by(f64::total_cmp);
        let (count, row) = (seconds.len(), row.trim_start_matches('~'));
        println!(
            "| {row} | {count} | {near} | {elsewhere} | {:.1} | {:.1} |",
            seconds[count / 2],
            seconds[count - 1]
        );
    }
    Ok(())
}
