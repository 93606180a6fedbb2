//! Which definitions a function may use. It goes by names alone, so it errs towards too many.

use std::collections::{BTreeMap, BTreeSet};

use crate::syntax::{Kind, Node, SourceFile};

/// The functions and the variables that are defined outside any function, each with its name.
fn definitions(file: &SourceFile) -> BTreeMap<&str, Vec<Node<'_>>> {
    let mut definitions = BTreeMap::<_, Vec<_>>::new();
    let candidates = file
        .root()
        .descendants()
        .filter(|node| node.is_any(&[Kind::Function, Kind::Binding]));
    for node in candidates.filter(|node| node.enclosing(Kind::Function).is_none() && node.is_live())
    {
        let own_name = node.is(Kind::Function).then(|| node.name());
        for name in node
            .bound_names()
            .into_iter()
            .map(Node::text)
            .chain(own_name)
        {
            definitions.entry(name).or_default().push(node);
        }
    }
    definitions
}

/// `entry`, the constructors, and each definition that they lead to. None is inside another.
pub fn reachable_from(entry: Node<'_>) -> Vec<Node<'_>> {
    let mut unreached = definitions(entry.file());
    let initializers = entry
        .file()
        .all(Kind::Initializer)
        .filter(|node| node.is_live());
    let mut waiting = Vec::from_iter(initializers.chain([entry]));
    let mut reached = Vec::new();
    while let Some(node) = waiting.pop() {
        let locals = node
            .all(Kind::Binding)
            .filter(|binding| binding.enclosing(Kind::Function).is_some());
        let locals = BTreeSet::from_iter(locals.flat_map(Node::bound_names).map(Node::text));
        // A local variable hides a global one, but not a method.
        let is_outside = |word: &Node| {
            word.is(Kind::Property) || !word.is(Kind::Identifier) || !locals.contains(word.text())
        };
        let words = node
            .descendants()
            .filter(|word| word.is_word())
            .filter(is_outside);
        waiting.extend(
            words
                .filter_map(|word| unreached.remove(word.text()))
                .flatten(),
        );
        reached.push(node);
    }
    reached.sort_by_key(|node| (node.start(), usize::MAX - node.end()));
    reached.dedup_by(|inner, outer| outer.contains(*inner));
    reached
}

/// `names`, and the name of each definition that leads to one of them.
pub fn names_that_reach<'a>(file: &'a SourceFile, names: &[&'a str]) -> BTreeSet<&'a str> {
    let mut users = BTreeMap::<_, Vec<_>>::new();
    for (name, nodes) in definitions(file) {
        for word in nodes.iter().flat_map(|node| node.words()) {
            users.entry(word).or_default().push(name);
        }
    }
    let (mut found, mut waiting) = (BTreeSet::new(), names.to_vec());
    while let Some(name) = waiting.pop() {
        found.insert(name);
        waiting.extend(users.remove(name).into_iter().flatten());
    }
    found.remove("");
    found
}
