//! `kmp-player` as WebAssembly, inside a plain script. A page from a folder may fetch nothing else.

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};

use super::wasm;

pub(super) fn build() -> Result<String> {
    let mut bindings = wasm::build("kmp-player")?
        .no_modules(true)?
        .generate_output()?;
    let module = BASE64_STANDARD.encode(bindings.wasm_mut().emit_wasm());
    Ok(format!(
        "{}\nconst tracerBase64 = \"{module}\";\n",
        bindings.js()
    ))
}
