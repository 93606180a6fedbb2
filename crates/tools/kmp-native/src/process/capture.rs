//! Keeps both ends of what a process prints, however much that is.

use std::io::Read;
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// Kept from each end of a stream: the start has what was printed, the end has a crash report.
const KEPT_BYTES: usize = 256 << 10;
/// A process that has left its group could hold the pipe open for ever.
const MAX_WAIT: Duration = Duration::from_millis(500);
const POLL_INTERVAL: Duration = Duration::from_micros(200);

pub(super) struct Capture {
    bytes: Arc<Mutex<Vec<u8>>>,
    reader: Option<JoinHandle<()>>,
}

impl Capture {
    pub(super) fn of(stream: Option<impl Read + Send + 'static>) -> Self {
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

    pub(super) fn text(&self) -> String {
        let deadline = Instant::now() + MAX_WAIT;
        while self
            .reader
            .as_ref()
            .is_some_and(|reader| !reader.is_finished())
            && Instant::now() < deadline
        {
            thread::sleep(POLL_INTERVAL);
        }
        self.bytes.lock().map_or(String::new(), |bytes| {
            String::from_utf8_lossy(&bytes).into()
        })
    }
}
