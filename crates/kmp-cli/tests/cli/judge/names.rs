//! No name of the user's can clash with one of ours.

use std::collections::BTreeSet;

use walkdir::WalkDir;

use super::own_trace::trace;
use super::*;

/// Every word with `kmp` in it in the code that a language's folder writes, as it stands there and
/// as it is first renamed; and some that the drivers use inside.
fn our_names() -> BTreeSet<String> {
    let folders = ["kmp-judge/src/languages", "kmp-native/src/toolchains"];
    let tools = test_support::root().join("crates/tools");
    let entries = folders
        .iter()
        .flat_map(|folder| WalkDir::new(tools.join(folder)));
    let paths = entries.map(|entry| entry.unwrap().into_path());
    let files = paths.filter(|path| path.is_file());
    let text: String = files.map(|path| test_support::read(&path)).collect();
    let words = text.split(|symbol: char| !symbol.is_ascii_alphanumeric() && symbol != '_');
    let ours = words.filter(|word| {
        word.to_lowercase().contains("kmp")
            && !word.starts_with(|first: char| first.is_ascii_digit())
    });
    let renamed = ours.flat_map(|word| {
        [
            word.into(),
            word.replace("kmp_", "kmp0_").replace("KMP_", "KMP0_"),
        ]
    });
    let inside = [
        "steps_left",
        "stepsLeft",
        "replies",
        "reply",
        "step",
        "fields",
        "solution",
        "json",
        "os",
        "debug",
        "types",
        "looping",
        "Entry",
        "Timer",
        "kmp0_call0",
        "kmp0_0",
    ];
    renamed.chain(inside.map(String::from)).collect()
}

#[test]
#[ignore = "needs every language's tools"]
fn a_solution_may_declare_every_name_that_a_driver_has() {
    let names = our_names();
    assert!(names.contains("kmp0_state"), "{names:?}");
    for language in ALL {
        let extension = language.extensions[0];
        let declaration = match extension {
            "rs" => "const NAME: u8 = 0;",
            "py" => "NAME = 0",
            "php" => "function NAME() {}",
            "java" | "cs" => "class NAME {}",
            "go" | "js" | "ts" => "const NAME = 0",
            "swift" => "let NAME = 0",
            _ => "int NAME = 0;",
        };
        let declarations = String::from_iter(
            names
                .iter()
                // PHP's names ignore case.
                .filter(|name| extension != "php" || **name == name.to_lowercase())
                .map(|name| declaration.replace("NAME", name) + "\n"),
        );
        let (name, source) = (
            format!("a.{extension}"),
            model("28", extension) + &declarations,
        );
        // Steps are counted in a batch, as a hint's mutants are run. A trace has the probes.
        let (report, errors) = judge_file("28", &name, &source, &[]);
        let evidence = report["growth_evidence"].as_str().unwrap_or_default();
        assert!(
            evidence.contains("steps"),
            "{extension}: {report}\n{errors}"
        );
        assert_contains(
            &trace(&name, &source, &["28", "aab", "ab"]).ok(),
            "which is right.",
        );
    }
}
