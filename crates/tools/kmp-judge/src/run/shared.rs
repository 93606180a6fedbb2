//! Lets two stages use one program at once. A host runs it only once at a time, so they take turns.

use std::sync::Arc;

use anyhow::Result;
use async_lock::{Mutex, MutexGuardArc};
use async_trait::async_trait;

use crate::host::{Ending, Polled, Program, Running};
use crate::protocol::Request;
use crate::runtime::Runtime;

pub(crate) struct Shared<'a> {
    program: &'a dyn Program,
    lock: Arc<Mutex<()>>,
}

/// The run comes first, so that it has stopped before the next may start.
struct Turn {
    running: Box<dyn Running>,
    _guard: MutexGuardArc<()>,
}

impl<'a> Shared<'a> {
    pub(crate) fn new(program: &'a dyn Program) -> Self {
        Self {
            program,
            lock: Arc::default(),
        }
    }
}

#[async_trait(?Send)]
impl Program for Shared<'_> {
    fn runtime(&self) -> Runtime {
        self.program.runtime()
    }

    async fn start(&self, request: &Request) -> Result<Box<dyn Running>> {
        let _guard = self.lock.lock_arc().await;
        let running = self.program.start(request).await?;
        Ok(Box::new(Turn { running, _guard }))
    }

    fn has_slowed(&self) -> bool {
        self.program.has_slowed()
    }
}

#[async_trait(?Send)]
impl Running for Turn {
    async fn poll(&mut self) -> Result<Polled> {
        self.running.poll().await
    }

    fn end(self: Box<Self>) -> Ending {
        self.running.end()
    }
}
