//! Waiting that lets the judge's other work go on meanwhile.

use std::{panic, thread};

use crate::process::POLL_INTERVAL;

pub(crate) async fn pause() {
    thread::sleep(POLL_INTERVAL);
    futures_lite::future::yield_now().await;
}

/// Does the work on another thread.
pub(crate) async fn for_work<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let worker = thread::spawn(work);
    while !worker.is_finished() {
        pause().await;
    }
    worker
        .join()
        .unwrap_or_else(|cause| panic::resume_unwind(cause))
}
