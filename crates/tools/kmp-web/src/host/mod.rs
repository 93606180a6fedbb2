//! The browser, as the judge's host. It runs in a worker, and each driver runs in another.

mod bindings;
mod engines;
mod machine;

use std::rc::Rc;
use std::time::Duration;

use anyhow::{Result, anyhow};
use async_trait::async_trait;
pub(crate) use bindings::Toolchain;
use bindings::{Compiled, describe, now};
use engines::Engine;
use kmp_judge::protocol::Request;
use kmp_judge::{
    Build, Ending, Host, Language, MEMORY_LIMIT_MIB, Polled, Program, Running, Runtime, Sources,
    Usage,
};
use kmp_messages::message;
use machine::Machine;
use serde_json::json;
use wasm_bindgen::JsValue;

use crate::stopwatch::Stopwatch;

pub(crate) struct BrowserHost {
    toolchain: Toolchain,
    machine: Rc<Machine>,
}

struct BrowserProgram {
    compiled: Compiled,
    engine: &'static Engine,
    machine: Rc<Machine>,
}

struct BrowserRun {
    run: bindings::Running,
    stopwatch: Stopwatch,
}

impl BrowserHost {
    pub(crate) fn new(toolchain: Toolchain) -> Self {
        Self {
            toolchain,
            machine: Rc::new(Machine::measure()),
        }
    }
}

#[async_trait(?Send)]
impl Host for BrowserHost {
    async fn build(&self, sources: Sources) -> Result<Build> {
        let engine = engines::of(sources.language);
        let script = (engine.script)(&sources);
        let described = json!({
            "files": script.files,
            "args": script.arguments,
            "prefix": sources.prefix,
            "isBatch": sources.is_batch(),
            "memoryLimitMib": MEMORY_LIMIT_MIB,
            "needsNode": message!(practice_needs_node, name = "$0"),
            "memoryRefused": message!(practice_memory_refused),
        });
        let program: Result<Box<dyn Program>, _> =
            match self.toolchain.compile(&described.to_string()) {
                Ok(compiled) => Ok(Box::new(BrowserProgram {
                    compiled,
                    engine,
                    machine: self.machine.clone(),
                })),
                Err(thrown) => Err(thrown.as_string().ok_or_else(|| fault(thrown))?),
            };
        Ok(Build {
            program,
            remarks: script.remarks,
        })
    }

    fn advice(&self, _: &Language) -> String {
        message!(practice_try_another_browser)
    }

    fn now(&self) -> Duration {
        now()
    }
}

#[async_trait(?Send)]
impl Program for BrowserProgram {
    fn runtime(&self) -> Runtime {
        Runtime {
            warm_up: self.engine.warm_up,
            slowdown: (self.engine.slowdown * self.machine.slowness()).max(1.0),
            clock_tick: self.machine.clock_tick,
            small_stack: Some(self.engine.stack),
            ..Runtime::default()
        }
    }

    async fn start(&self, request: &Request) -> Result<Box<dyn Running>> {
        let arguments = request.arguments().into();
        let mut running = BrowserRun {
            run: self
                .compiled
                .start(&request.cases, &request.patches, arguments),
            stopwatch: Stopwatch::start(now()),
        };
        // The wait for a runner is not the solution's time. If it is given up, dropping this ends it.
        running.run.began().await;
        running.stopwatch = Stopwatch::start(now());
        Ok(Box::new(running))
    }

    fn has_slowed(&self) -> bool {
        self.machine.has_slowed()
    }
}

#[async_trait(?Send)]
impl Running for BrowserRun {
    async fn poll(&mut self) -> Result<Polled> {
        self.run.wait().await;
        Ok(Polled {
            replies: self.run.take_replies().into(),
            usage: Usage {
                resident_mib: self.run.resident_mib().into(),
                ..self.stopwatch.read(now())
            },
            exit: self.run.exit(),
        })
    }

    fn end(self: Box<Self>) -> Ending {
        Ending {
            printed: self.run.printed(),
            crash: None,
        }
    }
}

impl Drop for BrowserRun {
    fn drop(&mut self) {
        self.run.stop();
    }
}

fn fault(thrown: JsValue) -> anyhow::Error {
    anyhow!(message!(practice_fault, error = describe(thrown)))
}
