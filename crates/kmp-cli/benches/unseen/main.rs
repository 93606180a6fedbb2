//! How often `--hint` helps with wrong solutions that were written without sight of its rules.
//!
//! A file's name in `solutions` begins with its problem's number. Do not write a rule for one of
//! them: the figure is fair only while they stay unseen.

use std::fs;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};
use serde_json::Value;

/// The fields of the JSON that count as help.
const HELPS: [&str; 3] = ["diagnosis", "cause", "repair"];

fn main() -> Result<()> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/unseen/solutions");
    let (mut counts, mut helped, mut seconds) = ([0; HELPS.len()], 0, Vec::new());
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let (problem, language) = name
            .split_once('-')
            .zip(name.rsplit_once('.'))
            .map(|((problem, _), (_, language))| (problem, language))
            .context("a name such as 28-01.py.txt")?;
        let began = Instant::now();
        let output = Command::new(env!("CARGO_BIN_EXE_kmp"))
            .args(["judge", problem, "--hint", "--json", "--lang", language])
            .arg(&path)
            .output()?;
        seconds.push(began.elapsed().as_secs_f64());
        let report: Value = serde_json::from_slice(&output.stdout)
            .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
        eprintln!(
            "{name} {} {:.1} s: repair at {}; {}; {}",
            report["verdict"],
            began.elapsed().as_secs_f64(),
            report["repair"]["line"],
            report["cause"],
            report["diagnosis"]
        );
        let has = HELPS.map(|field| !report[field].is_null());
        counts
            .iter_mut()
            .zip(has)
            .for_each(|(count, has)| *count += usize::from(has));
        helped += usize::from(has.contains(&true));
    }
    let [named, caused, repaired] = counts;
    seconds.sort_by(f64::total_cmp);
    let (files, median, longest) = (
        seconds.len(),
        seconds[seconds.len() / 2],
        seconds[seconds.len() - 1],
    );
    println!(
        "| Files | Name | Cause | Repair | Any of them | Median, s | Longest, s |\n|--:|--:|--:|--:|--:|--:|--:|"
    );
    println!(
        "| {files} | {named} | {caused} | {repaired} | {helped} | {median:.1} | {longest:.1} |"
    );
    Ok(())
}
