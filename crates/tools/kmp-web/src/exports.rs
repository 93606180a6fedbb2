//! What the judge's worker calls.

use futures_lite::future::or;
use kmp_values::text;
use wasm_bindgen::prelude::*;

use crate::Job;
use crate::host::{BrowserHost, Toolchain};

#[wasm_bindgen]
extern "C" {
    /// The page's end of one job.
    pub type Listener;
    /// Takes a `Piece`, as JSON.
    #[wasm_bindgen(method)]
    fn send(this: &Listener, piece: &str);
    /// Waits until the page wants the job no more.
    #[wasm_bindgen(method)]
    async fn stopped(this: &Listener);
}

#[wasm_bindgen(js_name = chooseLocale)]
pub fn choose_locale(tag: &str) {
    kmp_messages::choose_locale(tag);
}

/// Takes a [`Job`], as JSON.
#[wasm_bindgen(js_name = runJob)]
pub async fn run_job(job: String, tools: Toolchain, listener: Listener) -> Result<(), JsError> {
    let job: Job = serde_json::from_str(&job)?;
    let send = |piece| listener.send(&text::json(&piece));
    or(job.run(&BrowserHost::new(tools), &send), listener.stopped()).await;
    Ok(())
}

/// Throws the message that the command would print.
#[wasm_bindgen(js_name = readSource)]
pub fn read_source(bytes: &[u8]) -> Result<String, JsError> {
    crate::read_source(bytes).map_err(|error| JsError::new(&text::with_causes(&error)))
}
