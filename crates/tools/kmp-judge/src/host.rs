//! All that the judge asks of a machine: to build, to run, and to tell the time.
//!
//! The command's host is in `kmp-native`, and the page's in `kmp-web`. The methods are `async`
//! because a page cannot block.
//! The judge may wait for two of them at once, but never runs one program twice at once.

use std::cell::Cell;
use std::pin::pin;
use std::sync::mpsc;
use std::task::Poll;
use std::time::Duration;

use anyhow::Result;
use async_trait::async_trait;
use futures_lite::future::{or, poll_fn};

use crate::language::Language;
use crate::protocol::Request;
use crate::remarks::Remarks;
use crate::runtime::Runtime;
use crate::sources::Sources;
use crate::tool_version::ToolVersion;
use crate::verdict::Verdict;

/// A process that gets less of a processor than one part in this many is taken to be waiting.
const BUSIEST: u32 = 8;

/// An error from any method is a fault of the machine, and ends the judgement.
#[async_trait(?Send)]
pub trait Host {
    async fn build(&self, sources: Sources) -> Result<Build>;

    /// The version of a language's tools. `sources` only names the language, and has no units.
    async fn tool_version(&self, _sources: Sources) -> Option<ToolVersion> {
        None
    }

    /// What to try, if this language's tools do not work.
    fn advice(&self, _language: &Language) -> String {
        String::new()
    }

    /// Does long work of the judge's own, on another thread if there is one.
    async fn offload(&self, work: Box<dyn FnOnce() + Send>) {
        work();
    }

    /// From any fixed moment.
    fn now(&self) -> Duration;
}

pub struct Build {
    /// `Err` has the compiler's words on the user's files.
    pub program: Result<Box<dyn Program>, String>,
    pub remarks: Remarks,
}

#[async_trait(?Send)]
pub trait Program {
    fn runtime(&self) -> Runtime {
        Runtime::default()
    }

    /// The solution must keep nothing from an earlier start.
    async fn start(&self, request: &Request) -> Result<Box<dyn Running>>;

    /// Asked after a run was late: whether the machine is now slower than [`Self::runtime`] said.
    /// If so, that now has the new speed. A host that counts the processor's time need not look.
    fn has_slowed(&self) -> bool {
        false
    }
}

/// A driver at work. Dropping it stops it.
#[async_trait(?Send)]
pub trait Running {
    /// Waits a moment.
    async fn poll(&mut self) -> Result<Polled>;

    fn end(self: Box<Self>) -> Ending;
}

#[derive(Default)]
pub struct Polled {
    /// What it has written since the last poll. That may end within a line.
    pub replies: Vec<u8>,
    pub usage: Usage,
    /// How it ended, if it has. Then no reply comes after these.
    pub exit: Option<String>,
}

#[derive(Default)]
pub struct Ending {
    pub printed: String,
    /// A crash that its runtime reported on standard error. It counts only if no reply decided.
    pub crash: Option<Verdict>,
}

/// What a driver and all that it started have used so far.
#[derive(Clone, Copy, Default)]
pub struct Usage {
    /// Without the time for which the judge was suspended.
    pub wall: Duration,
    pub processor: Duration,
    pub resident_mib: u64,
    /// Time in which nothing ran, but which the driver's own clock has counted.
    pub paused: Duration,
}

impl Usage {
    /// With only as much of the time as counts against a limit.
    pub(crate) fn charged(self, runtime: Runtime) -> Self {
        Self {
            wall: runtime.charge(self.wall),
            processor: runtime.charge(self.processor),
            ..self
        }
    }

    /// Its processor time, but no more than the wall's, so that a second thread adds none; and no
    /// less than a share of that, so that a solution which sleeps runs out of time too.
    pub(crate) fn time_since(self, earlier: Self) -> Duration {
        let wall = self.wall.saturating_sub(earlier.wall);
        let processor = self.processor.saturating_sub(earlier.processor);
        processor.clamp(wall / BUSIEST, wall)
    }
}

impl dyn Host + '_ {
    /// [`Host::offload`], for work that has a result.
    pub(crate) async fn compute<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> T {
        let (sender, receiver) = mpsc::channel();
        self.offload(Box::new(move || _ = sender.send(work())))
            .await;
        receiver.try_recv().expect("the host has done the work")
    }

    /// `None` if the work had to be given up.
    pub(crate) async fn within<T>(
        &self,
        limit: Duration,
        work: impl Future<Output = T>,
    ) -> Option<T> {
        let (deadline, mut work) = (self.now() + limit, pin!(work));
        let finished = poll_fn(|context| match work.as_mut().poll(context) {
            Poll::Pending if self.now() >= deadline => Poll::Ready(None),
            other => other.map(Some),
        });
        finished.await
    }
}

/// Waits for work beside it, in the same task, to set the flag. That work wakes the task.
pub(crate) async fn when(flag: &Cell<bool>) {
    poll_fn(|_| {
        if flag.get() {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
    .await
}

/// Gives up the work, with an empty result, [`when`] the flag is set.
pub(crate) async fn until<T: Default>(
    flag: &Cell<bool>,
    work: impl Future<Output = Result<T>>,
) -> Result<T> {
    let given_up = async {
        when(flag).await;
        Ok(T::default())
    };
    or(given_up, work).await
}
