//! A child process that cannot outlive its handle, or fill memory with its output.

use std::io::Read;
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use process_wrap::std::ChildWrapper;
use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use super::platform;
use crate::interrupt;

/// Kept from each end of a stream: the start has what was printed, the end has a crash report.
const KEPT_BYTES: usize = 64 << 10;

pub struct Process {
    child: Box<dyn ChildWrapper>,
    stdout: Capture,
    stderr: Capture,
    system: System,
}

impl Process {
    /// It runs in `folder`, keeps its temporary files there, and finds standard input empty.
    pub fn start(mut command: Command, folder: &Path, keeps_stdout: bool) -> Result<Self> {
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
        let mut child =
            platform::spawn_group(command).with_context(|| format!("cannot run {name}"))?;
        let (stdout, stderr) = (
            Capture::of(child.stdout().take()),
            Capture::of(child.stderr().take()),
        );
        Ok(Self {
            child,
            stdout,
            stderr,
            system: System::new(),
        })
    }

    /// Waits a moment, and gives the status if the process has ended.
    pub fn poll(&mut self) -> Result<Option<ExitStatus>> {
        thread::sleep(Duration::from_millis(1));
        interrupt::check()?;
        Ok(self.child.try_wait()?)
    }

    pub fn resident_mib(&mut self) -> u64 {
        let pid = Pid::from_u32(self.child.id());
        let memory = ProcessRefreshKind::nothing().without_tasks().with_memory();
        self.system
            .refresh_processes_specifics(ProcessesToUpdate::Some(&[pid]), true, memory);
        self.system
            .process(pid)
            .map_or(0, |process| process.memory() >> 20)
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
