//! TypeScript, checked as loosely as LeetCode checks it, and then run as JavaScript.

mod project;

use kmp_code::{Grammar, Parser, SyntaxConfig};
use kmp_values::Signature;
pub use project::project;

use super::javascript::syntax::{FIXES, QUERY, TEMPLATES};
use super::javascript::{JAVASCRIPT, NOT_WRITTEN, type_name};
use crate::language::{Language, each_parameter};

pub(super) static TYPESCRIPT: Language = Language {
    name: "typescript",
    extensions: &["ts", "mts"],
    parser: Parser::new(&SYNTAX),
    skeleton: |signature| format!("{} {{\n    {NOT_WRITTEN}\n}}\n", heading(signature)),
    heading,
    unknown_feature: &["does not exist on type", "Cannot find name"],
    ..JAVASCRIPT
};

static SYNTAX: SyntaxConfig = SyntaxConfig {
    grammar: Grammar::new(
        tree_sitter_typescript::LANGUAGE_TYPESCRIPT,
        &[QUERY, include_str!("syntax.scm")],
    ),
    transparent: &[],
    templates: TEMPLATES,
    fixes: FIXES,
};

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{}: {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "function {}({parameters}): {}",
        signature.method,
        type_name(signature.returns)
    )
}
