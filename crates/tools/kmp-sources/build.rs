//! Lists every solution's file. Each crate says where it is, which holds in a checkout and among
//! unpacked packages alike.

use std::path::Path;
use std::{env, fs, io};

const CRATES: &[(&str, &str)] = &[
    ("beautiful-indices-3008", beautiful_indices_3008::DIRECTORY),
    ("good-strings-1397", good_strings_1397::DIRECTORY),
    (
        "longest-happy-prefix-1392",
        longest_happy_prefix_1392::DIRECTORY,
    ),
    (
        "matching-subarrays-3036",
        matching_subarrays_3036::DIRECTORY,
    ),
    ("prefix-table", prefix_table::DIRECTORY),
    (
        "repeated-string-match-686",
        repeated_string_match_686::DIRECTORY,
    ),
    ("repeated-substring-459", repeated_substring_459::DIRECTORY),
    ("revert-word-3031", revert_word_3031::DIRECTORY),
    ("rotate-string-796", rotate_string_796::DIRECTORY),
    (
        "shortest-palindrome-214",
        shortest_palindrome_214::DIRECTORY,
    ),
    ("strstr-28", strstr_28::DIRECTORY),
    ("subtree-572", subtree_572::DIRECTORY),
];
const FOLDERS: [&str; 2] = ["src", "languages"];

fn main() -> io::Result<()> {
    let mut list = String::from("&[\n");
    for (crate_name, directory) in CRATES {
        let directory = Path::new(directory);
        for folder in FOLDERS.iter().filter(|name| directory.join(name).is_dir()) {
            println!(
                "cargo::rerun-if-changed={}",
                directory.join(folder).display()
            );
            for path in files_below(directory, folder)? {
                let file = directory.join(&path);
                list += &format!(
                    "File {{ crate_name: {crate_name:?}, path: {path:?}, text: include_str!({file:?}) }},\n"
                );
            }
        }
    }
    let output = env::var_os("OUT_DIR").expect("cargo sets it");
    fs::write(Path::new(&output).join("files.rs"), list + "]")
}

/// The paths, from `directory`, of the text files in `folder` and below it.
fn files_below(directory: &Path, folder: &str) -> io::Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(directory.join(folder))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        // An editor's files, a compiler's output and unit tests are no part of a solution.
        if name.starts_with('.') || name.ends_with('~') || name == "tests" {
            continue;
        }
        let path = format!("{folder}/{name}");
        if entry.path().is_dir() {
            paths.extend(files_below(directory, &path)?);
        } else if fs::read_to_string(entry.path()).is_ok() {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}
