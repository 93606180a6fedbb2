//! What the judge knows of one language.

use anyhow::Result;
use kmp_code::SyntaxConfig;
use kmp_messages::{Message, message};
use kmp_values::{Signature, Type};

use super::context::{BuildContext, Built, file_name};
use super::tool_age::ToolAge;

pub struct Language {
    pub name: &'static str,
    /// Of file names. They serve as names for the language too.
    pub extensions: &'static [&'static str],
    /// What starts a comment that ends with its line.
    pub comment: &'static str,
    pub syntax: &'static SyntaxConfig,
    /// What opens the class that LeetCode looks for the method in, if it looks in one.
    pub(crate) class: Option<&'static str>,
    /// The fields of a node, for a starter's comment.
    pub(crate) tree_node: Message,
    /// LeetCode's signature, with a body that compiles and fails.
    pub(crate) skeleton: fn(&Signature) -> String,
    pub(crate) build: fn(&BuildContext) -> Result<Built>,
    /// Whether a file's top-level statements run as it is loaded.
    pub(crate) is_a_script: bool,
    /// Whether an error is about a file or a package that is not there.
    pub(crate) is_missing_module: fn(&str) -> bool,
    /// Words in an error about a name that is not defined.
    pub(crate) undefined_name: &'static [&'static str],
    /// How to get working tools.
    pub(crate) advice: Message,
    pub(crate) tool_age: ToolAge,
    /// How many mutants share a program: about two seconds' worth.
    pub(crate) batch_size: usize,
    /// Steps that a mutant may take beyond its input's share: about a millisecond's worth.
    pub(crate) spare_steps: usize,
}

impl Language {
    /// What the tools call the user's file.
    pub fn file_name(&self) -> String {
        file_name(0, self.extensions[0])
    }

    /// The file that a learner starts from, with `description` as its opening comment.
    pub fn starter(&self, signature: &Signature, description: &str) -> String {
        let mut about = description.to_string();
        if signature.takes(Type::Tree) {
            about += &format!(
                "\n{}\n",
                message!(tree_node_is_provided, fields = self.tree_node)
            );
        }
        let comment = |line| format!("{} {line}", self.comment).trim_end().to_string() + "\n";
        String::from_iter(about.lines().map(comment)) + "\n" + &(self.skeleton)(signature)
    }
}
