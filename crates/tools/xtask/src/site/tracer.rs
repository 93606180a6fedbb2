//! `kmp-player` as WebAssembly, inside a plain script. A page from a folder may fetch nothing else.

use std::process::Command;

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};
use wasm_bindgen_cli_support::Bindgen;

use super::files;
use super::tools::{self, WASM_TARGET};

/// It is in the workspace's `Cargo.toml`.
const PROFILE: &str = "wasm";

pub(super) fn build() -> Result<String> {
    let target = files::root().join("target");
    tools::run(
        Command::new(env!("CARGO"))
            .current_dir(files::root())
            .args([
                "rustc",
                "--locked",
                "--package=kmp-player",
                "--crate-type=cdylib",
            ])
            .args([
                "--target",
                WASM_TARGET,
                "--profile",
                PROFILE,
                "--target-dir",
            ])
            .arg(&target),
    )?;
    let mut bindings = Bindgen::new()
        .input_path(
            target
                .join(WASM_TARGET)
                .join(PROFILE)
                .join("kmp_player.wasm"),
        )
        .no_modules(true)?
        .remove_name_section(true)
        .generate_output()?;
    let module = BASE64_STANDARD.encode(bindings.wasm_mut().emit_wasm());
    Ok(format!(
        "{}\nconst tracerBase64 = \"{module}\";\n",
        bindings.js()
    ))
}
