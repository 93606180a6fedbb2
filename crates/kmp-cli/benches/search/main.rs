//! Every approach to 28 beside `str::find` and memchr, and how each problem's `kmp` scales.
//!
//! After criterion's own output it prints the tables that docs/reference/speed.md quotes, and
//! draws that page's plot.

mod baselines;
mod counted_rows;
mod generated;
mod plot;
mod rows;
mod tables;
mod timings;

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::Criterion;
use kmp_problems::{DEFAULT_APPROACH, PROBLEMS};

use baselines::{BASELINES, Find, OTHERS, QUADRATIC, SIZES};
use counted_rows::CountedRow;
use timings::Timings;

/// A shared machine's speed drifts, so the baselines take turns several times.
const TURNS: usize = 4;
const SLOW: Duration = Duration::from_millis(100);

struct Bench {
    criterion: Criterion,
    timings: Timings,
}

impl Bench {
    fn time<R>(
        &mut self,
        key: (&'static str, usize, &'static str),
        turn: usize,
        work: impl Fn() -> R,
    ) {
        let (row, size, approach) = key;
        self.criterion
            .bench_function(&format!("{row}/{size}/{approach}/{turn}"), |bencher| {
                bencher.iter_custom(|calls| {
                    let began = Instant::now();
                    (0..calls).for_each(|_| drop(black_box(work())));
                    let took = began.elapsed();
                    let best = self.timings.0.entry(key).or_insert(f64::INFINITY);
                    *best = best.min(took.as_secs_f64() / calls as f64);
                    took
                });
            });
    }

    fn count(&mut self, row: &CountedRow, turn: usize) {
        let expected = row.haystack.matches(&row.needle).count();
        for &(name, find) in BASELINES {
            assert_eq!(row.count(find), expected, "{name} on {}", row.name);
            self.time((row.name, row.haystack.len(), name), turn, || {
                black_box(row).count(black_box(find))
            });
        }
    }

    fn search(
        &mut self,
        row: &rows::Row,
        size: usize,
        turn: usize,
        finds: &[(&'static str, Find)],
    ) {
        let (haystack, needle) = (row.make)(size);
        for &(name, find) in finds {
            assert_eq!(
                find(&haystack, &needle),
                haystack.find(&needle),
                "{name} on {}",
                row.name
            );
            assert_eq!(
                haystack.contains(&needle),
                row.name == rows::EARLY_MATCH,
                "{}",
                row.name
            );
            // StringZilla is quadratic on some rows, and one call is then sample enough.
            let began = Instant::now();
            black_box(find(&haystack, &needle));
            if began.elapsed() > SLOW {
                self.timings
                    .0
                    .insert((row.name, size, name), began.elapsed().as_secs_f64());
                continue;
            }
            self.time((row.name, size, name), turn, || {
                find(black_box(&haystack), black_box(&needle))
            });
        }
    }
}

fn main() -> anyhow::Result<()> {
    let criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(20))
        .measurement_time(Duration::from_millis(100))
        .sample_size(20)
        .nresamples(1001)
        .configure_from_args();
    let mut bench = Bench {
        criterion,
        timings: Timings::default(),
    };
    let counted = counted_rows::all();
    for turn in 0..TURNS {
        for row in &counted {
            bench.count(row, turn);
        }
        for (row, size) in rows::ROWS
            .iter()
            .flat_map(|row| SIZES.map(|size| (row, size)))
        {
            bench.search(row, size, turn, BASELINES);
            if turn == 0 && row.kind != rows::Kind::Awkward {
                bench.search(row, size, turn, &OTHERS);
                if row.kind == rows::Kind::Ordinary || size == SIZES[0] {
                    bench.search(row, size, turn, &QUADRATIC);
                }
            }
        }
        for problem in PROBLEMS {
            let (solve, limit) = (
                problem.approach(DEFAULT_APPROACH)?.solve,
                problem.signature.longest(),
            );
            for size in [limit, 10 * limit] {
                let input = problem.worst_cases()[0].at(size);
                bench.time((problem.crate_name, size, "kmp"), turn, || {
                    solve(black_box(&input))
                });
            }
        }
    }
    let plotted = rows::ROWS
        .iter()
        .find(|row| row.name == plot::ROW)
        .expect("it is a row");
    for size in plot::SIZES.into_iter().filter(|size| !SIZES.contains(size)) {
        bench.search(
            plotted,
            size,
            0,
            &[QUADRATIC[0], BASELINES[3], BASELINES[0]],
        );
    }

    tables::print_counted(&bench.timings, &counted);
    tables::print(&bench.timings);
    generated::print();
    plot::draw(&bench.timings)
}
