//! What the judge knows of one language.

use anyhow::Result;
use kmp_code::Dialect;
use kmp_values::{Signature, Type, text};

use crate::compile::context::{BuildContext, Built};

pub struct Language {
    pub name: &'static str,
    /// Of file names. They serve as names for the language too.
    pub extensions: &'static [&'static str],
    pub dialect: &'static Dialect,
    /// What opens the class that LeetCode looks for the method in, if it looks in one.
    pub(crate) class: Option<&'static str>,
    /// The fields of a node, for a starter's comment.
    pub(crate) tree_node: &'static str,
    /// LeetCode's signature, with a body that compiles and fails.
    pub(crate) skeleton: fn(&Signature) -> String,
    pub(crate) build: fn(&BuildContext) -> Result<Built>,
    /// How to get working tools.
    pub(crate) advice: &'static str,
    pub(crate) age: Age,
    /// How many copies a trial takes at once: about two seconds' worth.
    pub(crate) batch: usize,
    /// Loop turns that a copy may spend beyond its input's share: about a millisecond's worth.
    pub(crate) spare_fuel: usize,
}

/// How to tell that a failure may come from tools older than LeetCode's.
pub(crate) struct Age {
    /// Words in an error about something that the tools do not know.
    pub signs: &'static [&'static str],
    /// The tool's name, the version here, and LeetCode's.
    pub versions: fn(&BuildContext) -> Option<(&'static str, String, &'static str)>,
}

impl Language {
    /// What the tools call the user's file.
    pub fn copy_name(&self) -> String {
        format!("solution0.{}", self.extensions[0])
    }

    /// The file that a learner starts from, with `about` as its opening comment.
    pub fn starter(&self, signature: &Signature, about: &str) -> String {
        let mut about = about.to_string();
        if signature.takes(Type::Tree) {
            about += &format!("\nTreeNode is provided: {}.\n", self.tree_node);
        }
        let comment = |line| {
            format!("{} {line}", self.dialect.comment)
                .trim_end()
                .to_string()
                + "\n"
        };
        text::join(about.lines().map(comment), "") + "\n" + &(self.skeleton)(signature)
    }
}
