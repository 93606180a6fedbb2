//! A host whose programs do what a test has written down, on a clock that only they move.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;
use std::vec;

use anyhow::Result;
use async_trait::async_trait;
use kmp_problems::{Case, Problem};
use kmp_values::Value;

use crate::protocol::Request;
use crate::{
    Build, Ending, Host, Polled, Program, Remarks, Running, Runtime, Sources, ToolVersion, Usage,
    Verdict,
};

/// What happens between two polls.
#[derive(Clone, Default)]
pub(super) struct Tick {
    pub(super) replies: String,
    pub(super) wall: Duration,
    pub(super) processor: Duration,
    pub(super) resident_mib: u64,
    pub(super) paused: Duration,
    pub(super) exits: bool,
}

pub(super) fn says(replies: &str) -> Tick {
    Tick {
        replies: replies.into(),
        ..Tick::default()
    }
}

pub(super) fn works(milliseconds: u64) -> Tick {
    let time = Duration::from_millis(milliseconds);
    Tick {
        wall: time,
        processor: time,
        ..Tick::default()
    }
}

pub(super) fn exits() -> Tick {
    Tick {
        exits: true,
        ..Tick::default()
    }
}

type Script = dyn Fn(&Request) -> Vec<Tick>;

/// After its last tick, a program works for ever and says nothing.
#[derive(Clone)]
pub(super) struct Scripted {
    ticks: Rc<Script>,
    pub(super) runtime: Runtime,
    pub(super) last_words: Option<Verdict>,
    /// How many more times the machine will be found to have slowed down.
    pub(super) slowdowns: Cell<usize>,
    clock: Rc<Cell<Duration>>,
}

/// What a modelled solution does on one input.
#[derive(Clone)]
pub(super) enum Behaviour {
    Answers {
        value: Value,
        time: Duration,
        steps: usize,
    },
    /// It gives this reply in place of an answer.
    Fails(&'static str),
    Hangs,
}

pub(super) fn answers(value: impl Into<Value>) -> Behaviour {
    Behaviour::Answers {
        value: value.into(),
        time: Duration::ZERO,
        steps: 0,
    }
}

impl Scripted {
    pub(super) fn new(ticks: impl Fn(&Request) -> Vec<Tick> + 'static) -> Self {
        Self {
            ticks: Rc::new(ticks),
            runtime: Runtime::default(),
            last_words: None,
            slowdowns: Cell::new(0),
            clock: Rc::default(),
        }
    }

    /// Runs one model for each file.
    pub(super) fn batch(models: Vec<Self>) -> Self {
        Self::new(move |request| {
            let mut all = String::new();
            for model in &models[request.files.clone()] {
                let replies = (model.ticks)(request).remove(0).replies;
                match replies.strip_suffix("end\n") {
                    Some(finished) => all += finished,
                    None => return vec![says(&(all + &replies))],
                }
            }
            vec![says(&(all + "end\n"))]
        })
    }

    /// A driver around a function, which is given the input and its index in the request.
    pub(super) fn model(
        problem: &'static Problem,
        solve: impl Fn(&[Value], usize) -> Behaviour + 'static,
    ) -> Self {
        Self::new(move |request| {
            let mut replies = String::from("load\nready\n");
            for (index, case) in request.cases.lines().enumerate() {
                let fields: Vec<_> = case.split('\t').collect();
                match solve(&Case::input_of(fields[3], &problem.signature), index) {
                    Behaviour::Answers { value, time, steps } => {
                        replies += &format!("answer {} {steps} {value}\n", time.as_nanos());
                        if !["", &value.to_string()].contains(&fields[2]) {
                            break;
                        }
                    }
                    Behaviour::Fails(reply) => {
                        return vec![says(&format!("{replies}{reply}\nend\n"))];
                    }
                    Behaviour::Hangs => return vec![says(&replies)],
                }
            }
            vec![says(&(replies + "end\n"))]
        })
    }
}

pub(super) struct ScriptedHost {
    build: Box<Compiler>,
    pub(super) version: fn() -> Option<ToolVersion>,
    clock: Rc<Cell<Duration>>,
}

/// Gives a program, or errors.
type Compiler = dyn Fn(&Sources) -> Result<Scripted, String>;

impl ScriptedHost {
    pub(super) fn new(build: impl Fn(&Sources) -> Result<Scripted, String> + 'static) -> Self {
        Self {
            build: Box::new(build),
            version: || None,
            clock: Rc::default(),
        }
    }

    /// Whatever it is given to build, this is the program.
    pub(super) fn of(program: Scripted) -> Self {
        Self::new(move |_| Ok(program.clone()))
    }
}

#[async_trait(?Send)]
impl Host for ScriptedHost {
    async fn build(&self, sources: Sources) -> Result<Build> {
        let on_this_clock = |program| -> Box<dyn Program> {
            Box::new(Scripted {
                clock: self.clock.clone(),
                ..program
            })
        };
        Ok(Build {
            program: (self.build)(&sources).map(on_this_clock),
            remarks: Remarks::default(),
        })
    }

    async fn tool_version(&self, _: Sources) -> Option<ToolVersion> {
        (self.version)()
    }

    fn now(&self) -> Duration {
        self.clock.get()
    }
}

struct Playback {
    program: Scripted,
    ticks: vec::IntoIter<Tick>,
    usage: Usage,
}

#[async_trait(?Send)]
impl Program for Scripted {
    fn runtime(&self) -> Runtime {
        self.runtime
    }

    fn has_slowed(&self) -> bool {
        self.slowdowns
            .replace(self.slowdowns.get().saturating_sub(1))
            > 0
    }

    async fn start(&self, request: &Request) -> Result<Box<dyn Running>> {
        Ok(Box::new(Playback {
            program: self.clone(),
            ticks: (self.ticks)(request).into_iter(),
            usage: Usage::default(),
        }))
    }
}

#[async_trait(?Send)]
impl Running for Playback {
    async fn poll(&mut self) -> Result<Polled> {
        futures_lite::future::yield_now().await;
        let tick = self.ticks.next().unwrap_or(works(10));
        self.usage.wall += tick.wall;
        self.usage.paused += tick.paused;
        self.usage.processor += tick.processor;
        self.usage.resident_mib = self.usage.resident_mib.max(tick.resident_mib);
        self.program.clock.update(|now| now + tick.wall);
        Ok(Polled {
            replies: tick.replies.into(),
            usage: self.usage,
            exit: tick.exits.then(|| "exit status: 3".into()),
        })
    }

    fn end(self: Box<Self>) -> Ending {
        Ending {
            printed: String::new(),
            crash: self.program.last_words,
        }
    }
}
