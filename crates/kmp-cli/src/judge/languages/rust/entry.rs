//! Finds the solution's function, whatever shape its file has, and attaches a call to it.
//!
//! The call is a trait's implementation, written in the function's own module, so that nothing on
//! the way to it needs to be public.

use std::ops::Range;

use syn::spanned::Spanned;
use syn::{Attribute, FnArg, ImplItem, Item, Signature, Type};

use crate::problems::Problem;
use crate::text;

struct Candidate<'a> {
    signature: &'a Signature,
    /// Where the type that it belongs to is spelt out. A free function has none.
    owner: Option<Range<usize>>,
    /// The byte at which its module ends.
    module_end: usize,
}

/// `None` if the file has no such function.
pub fn attach(source: &str, problem: &Problem) -> Option<String> {
    // A shebang would shift syn's byte positions.
    let source = if source.starts_with("#!/") {
        &source.replacen("#!", "//", 1)
    } else {
        source
    };
    let Ok(file) = syn::parse_file(source) else {
        // The compiler explains a syntax error better.
        return Some(source.into());
    };
    let mut candidates = Vec::new();
    collect(&file.items, source.len(), problem.method, &mut candidates);
    let rank = |candidate: &&Candidate| {
        let is_solutions = candidate
            .owner
            .clone()
            .is_some_and(|owner| source[owner].ends_with("Solution"));
        (!is_solutions, candidate.module_end != source.len())
    };
    let chosen = candidates.iter().min_by_key(rank)?;

    let (before, after) = source.split_at(chosen.module_end);
    let gap = if after.is_empty() { "\n" } else { "" };
    // A glob yields to the file's own `Solution`, if it defines or imports one.
    let mut attached = format!(
        "{before}{gap}{}{after}\nuse crate::*;\n",
        call(chosen, source, problem)
    );
    for name in file
        .items
        .iter()
        .filter_map(defined_name)
        .filter(|name| name != "Solution")
    {
        // What the file took for its crate's root is now a module.
        for next in [":", ";", "(", ")", ",", " "] {
            attached = attached.replace(
                &format!("crate::{name}{next}"),
                &format!("crate::solution::{name}{next}"),
            );
        }
    }
    Some(attached)
}

fn collect<'a>(items: &'a [Item], module_end: usize, method: &str, found: &mut Vec<Candidate<'a>>) {
    let is_for_tests = |attributes: &[Attribute]| {
        let mut lists = attributes
            .iter()
            .filter_map(|attribute| attribute.meta.require_list().ok());
        lists.any(|list| list.path.is_ident("cfg") && list.tokens.to_string() == "test")
    };
    for item in items {
        match item {
            Item::Fn(function) if function.sig.ident == method => {
                found.push(Candidate {
                    signature: &function.sig,
                    owner: None,
                    module_end,
                });
            }
            Item::Impl(block) => {
                found.extend(block.items.iter().filter_map(|member| match member {
                    ImplItem::Fn(function) if function.sig.ident == method => Some(Candidate {
                        signature: &function.sig,
                        owner: Some(block.self_ty.span().byte_range()),
                        module_end,
                    }),
                    _ => None,
                }))
            }
            Item::Mod(module) if !is_for_tests(&module.attrs) => {
                if let Some((braces, items)) = &module.content {
                    collect(items, braces.span.close().byte_range().start, method, found);
                }
            }
            _ => {}
        }
    }
}

fn defined_name(item: &Item) -> Option<String> {
    Some(match item {
        Item::Fn(item) => item.sig.ident.to_string(),
        Item::Mod(item) => item.ident.to_string(),
        Item::Const(item) => item.ident.to_string(),
        Item::Struct(item) => item.ident.to_string(),
        _ => return None,
    })
}

/// On one line, so that no line of the user's moves.
fn call(candidate: &Candidate, source: &str, problem: &Problem) -> String {
    let types = Vec::from_iter(
        candidate
            .signature
            .inputs
            .iter()
            .filter_map(|input| match input {
                FnArg::Typed(parameter) => Some(&*parameter.ty),
                FnArg::Receiver(_) => None,
            }),
    );
    let arguments = (0..problem.params.len()).map(|index| match types.get(index) {
        Some(Type::Reference(_)) => format!("&kmp_strings[{index}]"),
        _ => format!("::std::mem::take(&mut kmp_strings[{index}])"),
    });
    let path = match (candidate.owner.clone(), candidate.signature.receiver()) {
        (None, _) => String::new(),
        (Some(owner), None) => format!("<{}>::", &source[owner]),
        (Some(owner), Some(_)) => format!("({} {{}}).", &source[owner]),
    };
    format!(
        "impl crate::kmp_judge::Entry for crate::kmp_judge::Judged {{ \
         fn call(kmp_strings: &mut [::std::string::String]) -> crate::kmp_judge::Answer \
         {{ {path}{}({}).into() }} }}",
        problem.method,
        text::join(arguments, ", "),
    )
}
