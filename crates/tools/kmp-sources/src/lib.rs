//! The text of `prefix-table` and of the problem crates, so that an installed `kmp` needs no
//! checkout. It serves the command and the site, and is no public API.

/// One source file of a solution's crate.
#[derive(Clone, Copy)]
pub struct File {
    crate_name: &'static str,
    /// From the top of its crate.
    path: &'static str,
    /// Its content.
    pub text: &'static str,
}

static FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

impl File {
    /// From `crates/`, as in `strstr-28/src/kmp.rs`.
    pub fn path(&self) -> String {
        format!("{}/{}", self.crate_name, self.path)
    }

    /// Its path from `src/` or from its language's folder, as in `kmp.py` or `tuned/mod.rs`.
    fn name(&self) -> &'static str {
        let below_the_top = self.path.strip_prefix("languages/").unwrap_or(self.path);
        below_the_top.split_once('/').map_or("", |(_, name)| name)
    }
}

/// Every file of a crate.
pub fn files(crate_name: &str) -> impl Iterator<Item = File> {
    let all = FILES.iter().copied();
    all.filter(move |file| file.crate_name == crate_name)
}

/// A crate's file, in whichever language's folder it is: `kmp.py`, or `tuned/mod.rs`.
pub fn find(crate_name: &str, name: &str) -> Option<File> {
    files(crate_name).find(|file| file.name() == name)
}
