//! As on LeetCode, a standard package needs no import, and an unused import does no harm.

use kmp_code::analysis::Variables;
use kmp_code::transform::TextEdit;
use kmp_code::{Kind, Node, SourceFile};

const PACKAGES: &str = "bytes cmp container/heap container/list fmt hash/fnv index/suffixarray maps math math/big \
                        math/bits math/rand os reflect regexp slices sort strconv strings time unicode unicode/utf8 unsafe";

/// The name that a package goes by, without an alias.
fn name_of(path: &str) -> &str {
    path.trim_matches('"')
        .trim_end_matches("/v2")
        .rsplit('/')
        .next()
        .unwrap_or(path)
}

/// Gives the file our package's name, and the imports that it needs. No line moves.
pub(super) fn edits(file: &SourceFile) -> Vec<TextEdit> {
    let variables = Variables::of(file);
    let is_a_package = |token: &Node| {
        token.following().is_some_and(|next| next.text() == ".")
            && !token.is(Kind::Property)
            && !variables.is_in_scope(*token)
    };
    let used = Vec::from_iter(file.root().tokens().filter(is_a_package).map(Node::text));

    let (mut edits, mut imported) = (Vec::new(), Vec::new());
    for import in file
        .all(Kind::Import)
        .flat_map(Node::descendants)
        .filter(|node| node.grammar_kind() == "import_spec")
    {
        let Some(path) = import.field("path") else {
            continue;
        };
        let name = import
            .field("name")
            .map_or(name_of(path.text()), Node::text);
        imported.push(name);
        if name != "." && !used.contains(&name) && !file.has_errors() {
            edits.push(TextEdit::new(import.start()..path.start(), "_ "));
        }
    }
    let missing = PACKAGES
        .split(' ')
        .filter(|path| used.contains(&name_of(path)) && !imported.contains(&name_of(path)));
    let opening = String::from_iter(
        ["package solution".into()]
            .into_iter()
            .chain(missing.map(|path| format!("; import \"{path}\""))),
    );
    edits.insert(
        0,
        match file
            .root()
            .children()
            .find(|item| item.grammar_kind() == "package_clause")
        {
            Some(clause) => TextEdit::replace(clause, opening),
            None => TextEdit::insert(0, opening + "; "),
        },
    );
    // A build constraint, in a comment before the code, could leave the file out.
    let comments = &file.text()[..file.root().first_token().start()];
    edits.extend(
        comments
            .match_indices("build")
            .map(|(at, word)| TextEdit::new(at..at + word.len(), "built")),
    );
    edits
}
