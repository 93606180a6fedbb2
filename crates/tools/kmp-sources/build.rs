//! Lists every solution's file. Each crate says where it is, which holds in a checkout and among
//! unpacked packages alike.

use std::path::Path;
use std::{env, fs, io};

/// Each library's name, and its crate's folder.
macro_rules! directories {
    ($($library:ident,)*) => { &[$((stringify!($library), $library::DIRECTORY)),*] };
}

const CRATES: &[(&str, &str)] = directories![
    beautiful_indices_3008,
    gcd_of_strings_1071,
    good_strings_1397,
    list_in_tree_1367,
    longest_happy_prefix_1392,
    matching_subarrays_3036,
    max_repeating_1668,
    prefix_table,
    remove_occurrences_1910,
    repeated_string_match_686,
    repeated_substring_459,
    revert_word_3031,
    rotate_string_796,
    shortest_palindrome_214,
    strstr_28,
    subtree_572,
];
const FOLDERS: [&str; 2] = ["src", "languages"];

fn main() -> io::Result<()> {
    let mut list = String::from("&[\n");
    for (library, directory) in CRATES {
        let (crate_name, directory) = (library.replace('_', "-"), Path::new(directory));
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
