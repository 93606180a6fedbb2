//! The timings as Markdown tables.

use crate::baselines::{BASELINES, OTHERS, QUADRATIC, SIZES};
use crate::counted_rows::{CountedRow, KINDS};
use crate::rows::{Kind, ROWS};
use crate::timings::Timings;

pub(crate) fn print_counted(timings: &Timings, rows: &[CountedRow]) {
    let speedup = |row: &CountedRow, peer| {
        let seconds = |approach| timings.seconds(row.name, row.haystack.len(), approach);
        seconds(peer) / seconds("tuned")
    };
    println!("\n| Counting | × memchr | × builtin |\n|---|--:|--:|");
    for row in rows {
        let [memchr, builtin] = ["memchr", "builtin"].map(|peer| speedup(row, peer));
        println!("| {} | {memchr:.2} | {builtin:.2} |", row.name);
    }

    println!("\n| Kind | Rows | Mean × memchr | Worst | Mean × builtin |\n|---|--:|--:|--:|--:|");
    for kind in KINDS {
        let of_kind = rows.iter().filter(|row| row.kind == kind);
        let speedups = |peer| of_kind.clone().map(move |row| speedup(row, peer));
        println!(
            "| {kind} | {} | {:.2} | {:.2} | {:.1} |",
            of_kind.clone().count(),
            geometric_mean(speedups("memchr")),
            speedups("memchr").fold(f64::NAN, f64::min),
            geometric_mean(speedups("builtin"))
        );
    }
}

pub(crate) fn print(timings: &Timings) {
    let speedup =
        |row, size, peer| timings.seconds(row, size, peer) / timings.seconds(row, size, "tuned");
    let rate = |row, size, approach| size as f64 / timings.seconds(row, size, approach) / 1e9;
    let of_kind = |kind| {
        ROWS.iter()
            .filter(move |row| row.kind == kind)
            .map(|row| row.name)
    };

    let peers = Vec::from_iter(BASELINES[1..].iter().map(|&(peer, _)| peer));
    let columns = |cell: &dyn Fn(&'static str) -> String| {
        String::from_iter(peers.iter().map(|peer| cell(peer)))
    };
    let (names, rules) = (
        columns(&|peer| format!(" × {peer} |")),
        columns(&|_| "--:|".into()),
    );
    let figure = |ratio: f64| format!(" {ratio:.*} |", if ratio < 10.0 { 2 } else { 0 });

    println!("\n| Row | n | `tuned`, GB/s |{names}\n|---|--:|--:|{rules}");
    for (row, size) in ROWS
        .iter()
        .flat_map(|row| SIZES.map(|size| (row.name, size)))
    {
        let speed = match row {
            crate::rows::EARLY_MATCH => {
                format!("({:.0} ns)", timings.seconds(row, size, "tuned") * 1e9)
            }
            _ => format!("{:.1}", rate(row, size, "tuned")),
        };
        println!(
            "| {row} | 10^{} | {speed} |{}",
            size.ilog10(),
            columns(&|peer| figure(speedup(row, size, peer)))
        );
    }

    println!("\n| Geometric mean |{names}\n|---|{rules}");
    for (name, kind) in [
        ("ordinary", Kind::Ordinary),
        ("repetitive", Kind::Repetitive),
    ] {
        let mean = |peer| {
            geometric_mean(of_kind(kind).flat_map(|row| SIZES.map(|size| speedup(row, size, peer))))
        };
        println!("| {name} rows |{}", columns(&|peer| figure(mean(peer))));
    }

    println!("\n| GB/s at n = 10^4 | ordinary rows | repetitive rows |\n|---|--:|--:|");
    for (approach, _) in BASELINES.iter().copied().chain(OTHERS).chain(QUADRATIC) {
        let [ordinary, repetitive] = [Kind::Ordinary, Kind::Repetitive]
            .map(|kind| geometric_mean(of_kind(kind).map(|row| rate(row, SIZES[0], approach))));
        println!("| `{approach}` | {ordinary:.3} | {repetitive:.3} |");
    }

    println!(
        "\n| Problem | Limit | µs at the limit | × for ten times the limit |\n|---|--:|--:|--:|"
    );
    for problem in kmp_problems::PROBLEMS {
        let (problem, limit) = (problem.crate_name, problem.signature.longest());
        let [at_limit, tenfold] =
            [limit, 10 * limit].map(|size| timings.seconds(problem, size, "kmp"));
        println!(
            "| {problem} | {limit} | {:.1} | {:.1} |",
            at_limit * 1e6,
            tenfold / at_limit
        );
    }
}

fn geometric_mean(values: impl Iterator<Item = f64>) -> f64 {
    let logarithms = Vec::from_iter(values.map(f64::ln));
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}
