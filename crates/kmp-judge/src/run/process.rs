//! A child process that cannot outlive its handle, or fill memory with its output.

use std::fmt;
use std::io::Read;
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use process_wrap::std::ChildWrapper;
use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use crate::run::{interrupt, platform};

/// Kept from each end of a stream: the start has what was printed, the end has a crash report.
const KEPT_BYTES: usize = 256 << 10;
const GAUGE_INTERVAL: Duration = Duration::from_millis(10);
/// A process that gets less of a processor than one part in this many is taken to be waiting.
const BUSIEST: u32 = 5;

#[derive(Debug)]
pub struct PastDeadline;

impl fmt::Display for PastDeadline {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("the time for the search is over")
    }
}

impl std::error::Error for PastDeadline {}

/// A process's two clocks at one moment.
#[derive(Clone, Copy)]
pub struct Moment {
    wall: Instant,
    processor: Duration,
}

pub struct Process {
    child: Box<dyn ChildWrapper>,
    stdout: Capture,
    stderr: Capture,
    system: System,
    deadline: Option<Instant>,
    gauged: Moment,
    pub resident_mib: u64,
}

impl Process {
    /// It runs in `folder`, keeps its temporary files there, and finds standard input empty.
    pub fn start(
        mut command: Command,
        folder: &Path,
        keeps_stdout: bool,
        deadline: Option<Instant>,
    ) -> Result<Self> {
        let name = command.get_program().display().to_string();
        command
            .current_dir(folder)
            .envs(["TMPDIR", "TMP", "TEMP"].map(|name| (name, folder)));
        command.stdin(Stdio::null()).stderr(Stdio::piped());
        command.stdout(if keeps_stdout {
            Stdio::piped()
        } else {
            Stdio::null()
        });
        let is_ours = Path::new(command.get_program()).starts_with(folder);
        let mut child = platform::spawn_group(command).with_context(|| match folder.parent() {
            Some(temporary) if is_ours => format!(
                "cannot run a program in the temporary folder {}; set TMPDIR to a folder that allows it",
                temporary.parent().unwrap_or(temporary).display()
            ),
            _ => format!("cannot run {name}"),
        })?;
        let (stdout, stderr) = (
            Capture::of(child.stdout().take()),
            Capture::of(child.stderr().take()),
        );
        let gauged = Moment {
            wall: Instant::now(),
            processor: Duration::ZERO,
        };
        Ok(Self {
            child,
            stdout,
            stderr,
            system: System::new(),
            deadline,
            gauged,
            resident_mib: 0,
        })
    }

    /// Waits a moment, and gives the status if the process has ended. Its helpers may live on.
    pub fn poll(&mut self) -> Result<Option<ExitStatus>> {
        thread::sleep(Duration::from_millis(1));
        interrupt::check()?;
        ensure!(
            self.deadline
                .is_none_or(|deadline| Instant::now() < deadline),
            PastDeadline
        );
        Ok(platform::try_wait_for_leader(self.child.as_mut())?)
    }

    /// Brings the processor's clock and the memory up to date, if they are due.
    pub fn gauge(&mut self) {
        if self.gauged.wall.elapsed() < GAUGE_INTERVAL {
            return;
        }
        let pid = Pid::from_u32(self.child.id());
        let wanted = ProcessRefreshKind::nothing()
            .without_tasks()
            .with_memory()
            .with_cpu();
        self.system
            .refresh_processes_specifics(ProcessesToUpdate::Some(&[pid]), true, wanted);
        self.gauged.wall = Instant::now();
        if let Some(process) = self.system.process(pid) {
            self.resident_mib = process.memory() >> 20;
            self.gauged.processor = Duration::from_millis(process.accumulated_cpu_time());
        }
    }

    pub fn now(&self) -> Moment {
        self.gauged
    }

    /// The time that it has had for its work: neither a busy machine nor a second thread adds to it.
    pub fn spent_since(&self, earlier: Moment) -> Duration {
        let wall = self.gauged.wall - earlier.wall;
        self.gauged
            .processor
            .saturating_sub(earlier.processor)
            .clamp(wall / BUSIEST, wall)
    }

    /// Kills it if need be, and gives its standard output and standard error.
    pub fn end(mut self) -> (String, String) {
        self.kill();
        (self.stdout.text(), self.stderr.text())
    }

    fn kill(&mut self) {
        // Killing fails when all have ended already.
        let _ = self.child.start_kill();
        let _ = self.child.wait();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
    }
}

struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    reader: Option<JoinHandle<()>>,
}

impl Capture {
    fn of(stream: Option<impl Read + Send + 'static>) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let shared = Arc::clone(&bytes);
        let reader = stream.map(|mut stream| {
            thread::spawn(move || {
                let mut chunk = vec![0; KEPT_BYTES];
                while let (Ok(read @ 1..), Ok(mut bytes)) = (stream.read(&mut chunk), shared.lock())
                {
                    bytes.extend_from_slice(&chunk[..read]);
                    if bytes.len() > 3 * KEPT_BYTES {
                        let tail = bytes.len() - KEPT_BYTES;
                        bytes.drain(KEPT_BYTES..tail);
                    }
                }
            })
        });
        Self { bytes, reader }
    }

    fn text(&self) -> String {
        // Not joined: a process that has left the group could hold the pipe open for ever.
        let deadline = Instant::now() + Duration::from_millis(500);
        while self
            .reader
            .as_ref()
            .is_some_and(|reader| !reader.is_finished())
            && Instant::now() < deadline
        {
            thread::sleep(Duration::from_micros(200));
        }
        self.bytes.lock().map_or(String::new(), |bytes| {
            String::from_utf8_lossy(&bytes).into()
        })
    }
}
