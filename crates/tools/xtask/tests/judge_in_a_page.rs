//! The judge, built for wasm32, gives verdicts in Chromium.

use std::path::Path;
use std::process::Command;

use serde_json::Value;
use test_support::root;
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";

fn cargo(arguments: &str) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(root()).args(arguments.split(' '));
    cargo
}

/// The C library's headers for wasm32, which the grammars need. tree-sitter ships them.
fn headers() -> String {
    let metadata = cargo("metadata --locked --format-version=1")
        .output()
        .unwrap();
    let metadata: Value = serde_json::from_slice(&metadata.stdout).unwrap();
    let mut packages = metadata["packages"].as_array().unwrap().iter();
    let package = packages.find(|package| package["name"] == "tree-sitter-language");
    let manifest = Path::new(package.unwrap()["manifest_path"].as_str().unwrap());
    format!("-I{}", manifest.with_file_name("wasm/include").display())
}

#[test]
#[ignore = "needs Rust for wasm32, clang, Node, Chromium and Pyodide"]
fn gives_verdicts_through_pyodide() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("kmp-web");
    let for_wasm = |arguments: &str| {
        let mut command = cargo(arguments);
        command
            .env("CFLAGS_wasm32_unknown_unknown", headers())
            .env("CARGO_TARGET_DIR", &folder);
        assert!(command.status().unwrap().success(), "cargo {arguments}");
    };
    let package = format!("--locked --package=kmp-web --target={TARGET}");
    for_wasm(&format!("clippy {package} -- -Dwarnings"));
    for_wasm(&format!("rustc {package} --crate-type=cdylib"));
    let module = folder.join(TARGET).join("debug/kmp_web.wasm");
    let mut bindings = Bindgen::new();
    bindings
        .input_path(module)
        .web(true)
        .unwrap()
        .omit_default_module_path(false);
    bindings.generate(&folder).unwrap();

    let mut node = Command::new("node");
    node.args([
        "--test",
        "--test-reporter=spec",
        "crates/tools/kmp-web/tests/verdicts.cjs",
    ]);
    assert!(
        node.current_dir(root())
            .env("KMP_WEB", folder)
            .status()
            .unwrap()
            .success()
    );
}
