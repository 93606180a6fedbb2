//! Runs many JavaScript files in one process, with their steps counted.

use std::fmt::Write;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use kmp_judge::protocol::Request;
use kmp_judge::{BuildProfile, Host, Program, Sources, Unit, languages};
use kmp_native::{NativeHost, block_on};
use kmp_problems::{Case, Problem};

const PREFIX: &str = "kmp0_";
/// A silence this long is a file that is stuck where no step is counted.
const PATIENCE: Duration = Duration::from_secs(10);

/// A case, and the steps after which a file is stopped.
pub(crate) type Test = (Case, usize);

/// How far one file got.
#[derive(Default)]
pub(crate) struct Run {
    /// On each case before the first that it failed.
    pub(crate) steps: Vec<usize>,
    pub(crate) ran_out_of_steps: bool,
}

pub(crate) struct Batch {
    program: Box<dyn Program>,
    files: usize,
}

impl Batch {
    pub(crate) fn build(
        host: &NativeHost,
        problem: &'static Problem,
        files: &[String],
    ) -> Result<Self> {
        let language = languages::named("js")?;
        let unit = |text: &String| Unit::counting_steps(language.parse(text), PREFIX);
        let sources = Sources {
            language,
            signature: &problem.signature,
            units: files.iter().map(unit).collect(),
            profile: BuildProfile::Batch {
                has_sanitizers: false,
            },
            prefix: PREFIX.into(),
        };
        let program = block_on(host.build(sources))?.program;
        Ok(Self {
            program: program.map_err(|errors| anyhow!(errors))?,
            files: files.len(),
        })
    }

    /// One for each file.
    pub(crate) fn run(&self, tests: &[Test]) -> Result<Vec<Run>> {
        let (mut request, mut runs) = (request(tests), Vec::<Run>::new());
        let expected = Vec::from_iter(tests.iter().map(|(case, _)| case.expected.to_string()));
        while runs.len() < self.files {
            request.files = runs.len()..self.files;
            self.listen(&request, |reply| {
                let mut words = reply.splitn(4, ' ');
                match (words.next(), runs.last_mut()) {
                    (Some("load"), _) => runs.push(Run::default()),
                    (Some("looping"), Some(run)) => run.ran_out_of_steps = true,
                    (Some("answer"), Some(Run { steps, .. })) => {
                        let count = words.nth(1).and_then(|count| count.parse::<usize>().ok());
                        let is_right = words.next() == Some(&expected[steps.len()]);
                        steps.extend(count.filter(|_| is_right));
                    }
                    _ => {}
                }
            })?;
            ensure!(runs.len() > request.files.start, "the driver did not start");
        }
        Ok(runs)
    }

    fn listen(&self, request: &Request, mut hear: impl FnMut(&str)) -> Result<()> {
        let mut running = block_on(self.program.start(request))?;
        let (mut unread, mut last_heard) = (String::new(), Duration::ZERO);
        loop {
            let polled = block_on(running.poll())?;
            if !polled.replies.is_empty() {
                last_heard = polled.usage.processor;
            }
            unread += &String::from_utf8_lossy(&polled.replies);
            let whole_lines = unread.rfind('\n').map_or(0, |at| at + 1);
            unread
                .drain(..whole_lines)
                .as_str()
                .lines()
                .for_each(&mut hear);
            if polled.exit.is_some() || polled.usage.processor > last_heard + PATIENCE {
                return Ok(());
            }
        }
    }
}

fn request(tests: &[Test]) -> Request {
    let mut lines = String::new();
    for (case, steps) in tests {
        _ = writeln!(lines, "{steps}\t0\t{}\t{}", case.expected, case.line);
    }
    Request {
        cases: lines,
        patches: String::new(),
        files: 0..0,
        keeps_output: false,
        is_batch: true,
    }
}
