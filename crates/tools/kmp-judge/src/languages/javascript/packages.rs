//! The packages that LeetCode gives JavaScript and TypeScript without asking.

use kmp_code::{Kind, Node, SourceFile};
use kmp_messages::message;
use serde_json::{Map, json};

const LODASH: &str = "lodash";
const SCOPE: &str = "@datastructures-js/";
/// The classes of each package in that scope.
const CLASSES: [(&str, &[&str]); 10] = [
    ("binary-search-tree", &["BinarySearchTree", "AvlTree"]),
    ("deque", &["Deque"]),
    ("graph", &["Graph", "DirectedGraph"]),
    ("heap", &["Heap", "MinHeap", "MaxHeap"]),
    ("linked-list", &["LinkedList", "DoublyLinkedList"]),
    (
        "priority-queue",
        &["PriorityQueue", "MinPriorityQueue", "MaxPriorityQueue"],
    ),
    ("queue", &["Queue"]),
    ("set", &["EnhancedSet"]),
    ("stack", &["Stack"]),
    ("trie", &["Trie"]),
];

fn classes() -> impl Iterator<Item = (&'static str, String)> {
    CLASSES.iter().flat_map(|(package, classes)| {
        classes
            .iter()
            .map(move |&class| (class, format!("{SCOPE}{package}")))
    })
}

/// It errs towards yes.
pub fn may_use_a_package(file: &SourceFile) -> bool {
    let is_lodash = |token: Node| {
        token.text() == "_"
            && token
                .following()
                .is_some_and(|next| next.text().starts_with(['.', '(']))
    };
    file.all(Kind::Import).next().is_some()
        || file.root().tokens().any(is_lodash)
        || classes().any(|(class, _)| file.mentions(class))
}

/// For the driver: each global name's package, and the message for one that is not installed.
pub(super) fn as_json() -> String {
    let globals = classes().chain([("_", LODASH.into())]);
    let globals = Map::from_iter(globals.map(|(name, package)| (name.into(), package.into())));
    json!({ "globals": globals, "missing": message!(npm_package_is_missing, name = "$0") })
        .to_string()
}

/// For TypeScript's compiler, which has not the packages' own.
pub(in crate::languages) fn declarations() -> String {
    let declare = |(class, _)| {
        format!(
            "declare class {class}<T = any, U = any> {{\n    \
             constructor(...values: any[]); [member: string]: any; static [member: string]: any;\n}}\n"
        )
    };
    String::from_iter(classes().map(declare)) + "declare var _: any;\n"
}
