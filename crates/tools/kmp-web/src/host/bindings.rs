//! What the host needs of the browser. `script/judge/interpreter.ts` provides it.

use std::time::Duration;

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// One language's tools.
    #[derive(Clone)]
    pub type Interpreter;
    /// Takes a `Script` as JSON. It throws the compiler's words on the user's files, as a string.
    #[wasm_bindgen(method, catch)]
    pub(super) fn compile(this: &Interpreter, script: &str) -> Result<Compiled, JsValue>;

    pub(super) type Compiled;
    #[wasm_bindgen(method)]
    pub(super) fn start(this: &Compiled, cases: &str, patches: &str, args: Vec<String>) -> Run;

    pub(super) type Run;
    /// Waits until it has a runner.
    #[wasm_bindgen(method)]
    pub(super) async fn began(this: &Run);
    /// Waits a few milliseconds, or until it ends.
    #[wasm_bindgen(method)]
    pub(super) async fn wait(this: &Run);
    #[wasm_bindgen(method, js_name = takeReplies)]
    pub(super) fn take_replies(this: &Run) -> String;
    #[wasm_bindgen(method, getter)]
    pub(super) fn printed(this: &Run) -> String;
    #[wasm_bindgen(method, getter, js_name = residentMib)]
    pub(super) fn resident_mib(this: &Run) -> u32;
    #[wasm_bindgen(method, getter)]
    pub(super) fn exit(this: &Run) -> Option<String>;
    #[wasm_bindgen(method)]
    pub(super) fn stop(this: &Run);

    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
    #[wasm_bindgen(js_name = String)]
    pub(super) fn describe(error: JsValue) -> String;
}

pub(super) fn now() -> Duration {
    Duration::from_secs_f64(milliseconds() / 1000.0)
}
