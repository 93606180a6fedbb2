//! The judge in a page, for Python. The page gives it a way to start a driver in a worker.
//!
//! The site does not use it yet. `tests/` has a page that does, with Pyodide.
#![cfg(target_arch = "wasm32")]

use std::time::Duration;

use anyhow::Result;
use async_trait::async_trait;
use kmp_judge::languages::{self, python};
use kmp_judge::protocol::{CASES, PATCHES, Request};
use kmp_judge::{Build, Ending, Host, Polled, Program, Running, Sources, Submission, Usage};
use serde_json::json;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type Driver;

    /// Takes JSON with the `files` to write, and the driver's `args`.
    #[wasm_bindgen(js_name = startDriver)]
    async fn start_driver(request: String) -> JsValue;
    /// Waits a moment, and gives the new replies as a string.
    #[wasm_bindgen(method)]
    async fn replies(this: &Driver) -> JsValue;
    #[wasm_bindgen(method)]
    fn stop(this: &Driver);
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

/// Gives the verdict's name, as a JSON string.
#[wasm_bindgen]
pub async fn judge(problem: &str, source: &str) -> Result<String, JsError> {
    let judging = async {
        let submission = Submission {
            problem: kmp_problems::find(problem)?,
            language: languages::named("python")?,
            source,
            own_cases: &[],
            time_limit: Duration::from_secs(kmp_judge::DEFAULT_TIME_LIMIT_SECONDS.parse()?),
            wants_a_hint: false,
        };
        kmp_judge::judge(&Page, &submission, &|_| {}, &|_| {}).await
    };
    let verdict = judging
        .await
        .map_err(|error| JsError::new(&error.to_string()))?;
    Ok(json!(verdict).to_string())
}

struct Page;

struct Script {
    files: Vec<(String, String)>,
    arguments: Vec<String>,
}

struct Worker {
    driver: Driver,
    began: Duration,
}

#[async_trait(?Send)]
impl Host for Page {
    async fn build(&self, sources: Sources) -> Result<Build> {
        let languages::Script {
            files,
            arguments,
            remarks,
        } = python::script(&sources);
        Ok(Build {
            program: Ok(Box::new(Script { files, arguments })),
            remarks,
        })
    }

    fn now(&self) -> Duration {
        Duration::from_secs_f64(milliseconds() / 1000.0)
    }
}

#[async_trait(?Send)]
impl Program for Script {
    async fn start(&self, request: &Request) -> Result<Box<dyn Running>> {
        let mut files = self.files.clone();
        files.push((CASES.into(), request.cases.clone()));
        files.push((PATCHES.into(), request.patches.clone()));
        let args = [&self.arguments[..], &request.arguments()].concat();
        let driver = start_driver(json!({ "files": files, "args": args }).to_string()).await;
        Ok(Box::new(Worker {
            driver: driver.unchecked_into(),
            began: Page.now(),
        }))
    }
}

#[async_trait(?Send)]
impl Running for Worker {
    async fn poll(&mut self) -> Result<Polled> {
        let replies = self.driver.replies().await.as_string().unwrap_or_default();
        // A page cannot read a worker's processor time, or its memory.
        let wall = Page.now() - self.began;
        let usage = Usage {
            wall,
            processor: wall,
            resident_mib: 0,
        };
        Ok(Polled {
            replies: replies.into(),
            usage,
            exit: None,
        })
    }

    fn end(self: Box<Self>) -> Ending {
        Ending::default()
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.driver.stop();
    }
}
