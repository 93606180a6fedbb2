//! What the host needs of the browser. `script/judge/toolchain.ts` provides it.

use std::time::Duration;

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// One language's tools.
    #[derive(Clone)]
    pub type Toolchain;
    /// Takes a `Script` as JSON. It throws the compiler's words on the user's files, as a string.
    #[wasm_bindgen(method, catch)]
    pub(super) fn compile(this: &Toolchain, script: &str) -> Result<Compiled, JsValue>;

    pub(super) type Compiled;
    #[wasm_bindgen(method)]
    pub(super) fn start(this: &Compiled, cases: &str, patches: &str, args: Vec<String>) -> Running;

    pub(super) type Running;
    /// Waits until it has a runner.
    #[wasm_bindgen(method)]
    pub(super) async fn began(this: &Running);
    /// Waits a few milliseconds, or until it ends.
    #[wasm_bindgen(method)]
    pub(super) async fn wait(this: &Running);
    #[wasm_bindgen(method, js_name = takeReplies)]
    pub(super) fn take_replies(this: &Running) -> String;
    #[wasm_bindgen(method, getter)]
    pub(super) fn printed(this: &Running) -> String;
    #[wasm_bindgen(method, getter, js_name = residentMib)]
    pub(super) fn resident_mib(this: &Running) -> u32;
    #[wasm_bindgen(method, getter)]
    pub(super) fn exit(this: &Running) -> Option<String>;
    #[wasm_bindgen(method)]
    pub(super) fn stop(this: &Running);

    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
    #[wasm_bindgen(js_name = String)]
    pub(super) fn describe(error: JsValue) -> String;
}

pub(super) fn now() -> Duration {
    Duration::from_secs_f64(milliseconds() / 1000.0)
}
