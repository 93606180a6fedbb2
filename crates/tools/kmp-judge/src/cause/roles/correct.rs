//! Code that is right in every run, each piece with a sentence that says so.

use kmp_code::Node;

#[derive(Default)]
pub(crate) struct Correct<'a>(Vec<(Node<'a>, String)>);

impl<'a> Correct<'a> {
    pub(super) fn add(&mut self, code: Node<'a>, sentence: String) {
        self.0.push((code, sentence));
    }

    pub(super) fn contains(&self, code: Node) -> bool {
        self.0.iter().any(|(right, _)| right.contains(code))
    }

    pub(crate) fn sentences(&self) -> Vec<String> {
        self.0
            .iter()
            .map(|(_, sentence)| sentence.clone())
            .collect()
    }
}
