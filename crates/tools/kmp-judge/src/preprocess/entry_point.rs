//! The function that the judge calls.

use heck::{ToPascalCase, ToSnakeCase};
use kmp_code::{Kind, Node, SourceFile};
use kmp_messages::message;
use kmp_values::Signature;

use crate::language::Language;
use crate::note::{Note, NoteKind};

/// The class in which LeetCode looks for the method, in the languages where it looks in one.
pub const CLASS: &str = "Solution";

#[derive(Clone, Copy)]
pub struct EntryPoint<'a> {
    pub function: Node<'a>,
    pub class: Option<&'a str>,
}

/// The method as LeetCode spells it, and in snake case.
pub(crate) fn method_names(signature: &Signature) -> [String; 2] {
    [signature.method.into(), signature.method.to_snake_case()]
}

impl<'a> EntryPoint<'a> {
    /// What LeetCode would call: a method of `Solution` if the language has that, or else a function.
    /// Failing that, the nearest thing to it. Of equals, the last.
    pub(crate) fn find(
        file: &'a SourceFile,
        signature: &Signature,
        language: &Language,
    ) -> Option<Self> {
        let wants_a_class = language.class.is_some();
        let mut names = method_names(signature);
        if file.config().templates.capitalizes_methods {
            names[0] = signature.method.to_pascal_case();
        }
        let is_callable = |function: &Node| {
            names.iter().any(|name| is_named(*function, name))
                && function.is_live()
                && function.enclosing(Kind::Function).is_none()
        };
        let entries = file
            .all(Kind::Function)
            .filter(is_callable)
            .map(|function| Self {
                function,
                class: function.class_name(),
            });
        entries.max_by_key(|entry| {
            let takes_the_input = entry.function.parameters().count() >= signature.parameters.len();
            let is_in_place = entry.class.is_some() == wants_a_class;
            let is_at_the_top = entry.function.enclosing(Kind::Module).is_none();
            (
                takes_the_input,
                is_in_place,
                entry.class == Some(CLASS),
                is_at_the_top,
                entry.function.name() == names[0],
            )
        })
    }

    /// What LeetCode would need instead. `heading` opens its class, if it wants one.
    pub(crate) fn note(self, heading: Option<&str>) -> Option<Note> {
        let file = self.function.file();
        let has_the_class = file
            .all(Kind::Class)
            .any(|class| class.is_live() && is_named(class, CLASS));
        let text = match (heading, self.class) {
            (Some(heading), None) => message!(note_needs_a_class, heading),
            // `Solution` may inherit the method.
            (Some(heading), Some(class)) if !has_the_class => {
                message!(note_other_class, class, heading)
            }
            (None, Some(class)) => {
                message!(note_needs_a_function, class)
            }
            _ => return None,
        };
        Some(Note::new(NoteKind::Preprocessing, text))
    }
}

fn is_named(definition: Node, name: &str) -> bool {
    match definition.file().config().templates.ignores_case {
        true => definition.name().eq_ignore_ascii_case(name),
        false => definition.name() == name,
    }
}
