//! Code that is right but wrongly wrapped is judged, with a note on what LeetCode would need.
//!
//! Nothing here moves a line, so the tools' line numbers stay the user's.

use kmp_code::{Blocks, Code, splice};
use kmp_values::{Signature, text};

use crate::compile::language::Language;
use crate::report::Note;

pub const KIND: &str = "wrapping";

/// The method as LeetCode spells it, and as Rust does.
pub fn method_names(signature: &Signature) -> [String; 2] {
    [signature.method.into(), text::snake_case(signature.method)]
}

/// The function to judge, and its class: one in `Solution` if there is one, and else the last.
pub fn home<'a>(code: &Code<'a>, name: &str) -> Option<(usize, Option<&'a str>)> {
    let with_class = |function: usize| {
        let (parent, at) = (
            code.statements[function].parent,
            code.name_token(function).unwrap_or(0),
        );
        let is_class = code
            .class_word(parent)
            .is_some_and(|word| !matches!(code.text(word), "mod" | "namespace"));
        let class = match () {
            () if code.before(at) == "::" => Some(code.text(at.wrapping_sub(2))),
            () => is_class.then(|| code.name(parent)),
        };
        (function, class)
    };
    let is_callable = |&function: &usize| {
        let mut around = code.ancestry(function).skip(1);
        !around.any(|outer| {
            code.is_function(outer)
                || code
                    .spelling(code.statements[outer].head.clone())
                    .contains("cfg(test)")
        })
    };
    let homes = code
        .functions_named(name)
        .into_iter()
        .filter(is_callable)
        .map(with_class);
    homes.max_by_key(|&(function, class)| {
        (
            class == Some("Solution"),
            class.is_some(),
            code.statements[function].parent == 0,
        )
    })
}

/// The source less what would stop every tool. It keeps its length, so edits fit the user's text.
pub fn unwrapped(source: &str, language: &Language, signature: &Signature) -> (String, Vec<Note>) {
    let mut notes = Vec::new();
    let mut source = match splice::unfenced(source) {
        Some(code) => {
            notes.push("Only the code inside the Markdown fence was judged. LeetCode needs it without the fence.".into());
            code
        }
        None => source.into(),
    };
    let code = Code::read(&source, language.dialect);
    let homes = method_names(signature).map(|name| home(&code, &name));
    match (language.class, homes[0].or(homes[1])) {
        (Some(class), Some((_, None))) => {
            notes.push(format!("LeetCode needs the method inside `{class}`."))
        }
        (Some(class), Some((_, Some(name))))
            if !code.declares_class("Solution") && !code.mentions(&["for", "Solution"]) =>
        {
            notes.push(format!(
                "`{name}` was judged. LeetCode needs it to be `{class}`."
            ));
        }
        _ => {}
    }
    // In Python, the last definition counts anyway.
    let superseded = if language.dialect.blocks == Blocks::Indented {
        Vec::new()
    } else {
        code.superseded()
    };
    if let Some(&earlier) = superseded.first() {
        let name = code.name(earlier);
        notes.push(format!("`{name}` is defined more than once, and the last was judged. Give LeetCode only that one."));
        let blanks = superseded
            .iter()
            .map(|&earlier| code.blank(code.statements[earlier].tokens.clone()));
        source = splice::apply(&source, &Vec::from_iter(blanks));
    }
    (
        source,
        notes
            .into_iter()
            .map(|text| Note { kind: KIND, text })
            .collect(),
    )
}
