//! What Swift's grammar leaves undone. It has no node for a block, a list of conditions or one
//! binding of several, and it nests operators as they come: `j > 0 && a` as `j > (0 && a)`.

use kmp_code::{Corrections, Fixity, Group, Kind, Node, Operator, Part};

pub(super) const CORRECTIONS: Corrections = Corrections { groups, operator };

/// The standard library's precedence groups, loosest first.
#[derive(Clone, Copy)]
enum Precedence {
    Ternary,
    Disjunction,
    Conjunction,
    Comparison,
    NilCoalescing,
    Casting,
    Range,
    Addition,
    Multiplication,
    Shift,
    Prefix,
    Postfix,
}

fn operator(node: Node) -> Option<Operator> {
    let (precedence, fixity) = match node.grammar_kind() {
        "call_expression" | "navigation_expression" | "postfix_expression" => {
            (Precedence::Postfix, Fixity::Postfix)
        }
        "prefix_expression" => (Precedence::Prefix, Fixity::Prefix),
        "as_expression" | "check_expression" => (Precedence::Casting, Fixity::Postfix),
        "range_expression" => (Precedence::Range, Fixity::LeftAssociative),
        "nil_coalescing_expression" => (Precedence::NilCoalescing, Fixity::RightAssociative),
        "ternary_expression" => (Precedence::Ternary, Fixity::RightAssociative),
        _ if node.is(Kind::Binary) => (of_binary(node.operator()), Fixity::LeftAssociative),
        _ => return None,
    };
    // In a file with errors, an operand may be missing.
    node.children().nth(1).map(|_| Operator {
        precedence: precedence as u8,
        fixity,
    })
}

fn of_binary(operator: &str) -> Precedence {
    match operator {
        "||" => Precedence::Disjunction,
        "&&" => Precedence::Conjunction,
        "+" | "-" | "&+" | "&-" | "|" | "^" => Precedence::Addition,
        "*" | "/" | "%" | "&*" | "&" => Precedence::Multiplication,
        "<<" | ">>" | "&<<" | "&>>" => Precedence::Shift,
        _ => Precedence::Comparison,
    }
}

fn groups(node: Node<'_>) -> Vec<Group<'_>> {
    let children = Vec::from_iter(node.children());
    let mut groups = labelled_loops(&children);
    match node.grammar_kind() {
        "property_declaration" => groups.extend(bindings(&children)),
        "if_statement" | "guard_statement" | "while_statement" | "repeat_while_statement" => {
            groups.extend(conditions(&children));
            groups.extend(blocks(node, &children));
        }
        "for_statement" | "do_statement" | "catch_block" => groups.extend(blocks(node, &children)),
        "function_declaration" | "init_declaration" => groups.extend(function_body(&children)),
        _ => {}
    }
    groups
}

fn group<'a>(first: Node<'a>, last: Node<'a>, kinds: &'static [Kind]) -> Group<'a> {
    Group {
        first,
        last,
        kinds,
        parts: Vec::new(),
        role: None,
    }
}

/// Nothing may be put between a label and its loop.
fn labelled_loops<'a>(children: &[Node<'a>]) -> Vec<Group<'a>> {
    let pairs = children.windows(2);
    let labelled = pairs.filter(|pair| pair[0].grammar_kind() == "statement_label");
    labelled.map(|pair| group(pair[0], pair[1], &[])).collect()
}

/// Each `name = value` among these, where a comma separates them.
fn bindings<'a>(children: &[Node<'a>]) -> Vec<Group<'a>> {
    let binding = |clause: &[Node<'a>]| {
        let target = *clause
            .iter()
            .find(|node| node.is_any(&[Kind::Tuple, Kind::Identifier]))?;
        let after_equals = clause.iter().skip_while(|node| node.text() != "=").nth(1);
        let value = after_equals.map(|&value| (Part::Value, value));
        Some(Group {
            parts: [(Part::Target, target)].into_iter().chain(value).collect(),
            ..group(target, *clause.last()?, &[Kind::Binding])
        })
    };
    children.split(is_a_comma).filter_map(binding).collect()
}

fn is_a_comma(node: &Node) -> bool {
    node.text() == ","
}

/// All of `a, let b = c` is the condition.
fn conditions<'a>(children: &[Node<'a>]) -> Vec<Group<'a>> {
    let is_keyword = |node: &Node| matches!(node.text(), "if" | "guard" | "while");
    let ends_them = |node: &Node| matches!(node.text(), "{" | "else");
    let start = children.iter().position(is_keyword).map_or(0, |at| at + 1);
    let all = children[start..]
        .split(ends_them)
        .next()
        .unwrap_or_default();
    let binds = |clause: &&[Node]| {
        let first = clause.first();
        first.is_some_and(|first| first.grammar_kind() == "value_binding_pattern")
    };
    let mut groups = Vec::from_iter(all.split(is_a_comma).filter(binds).flat_map(bindings));
    groups.extend(all.first().zip(all.last()).map(|(&first, &last)| Group {
        role: Some(Part::Condition),
        ..group(first, last, &[])
    }));
    groups
}

/// The body of a `guard` is no branch of an `if`: it runs when the condition is false.
fn blocks<'a>(owner: Node<'a>, children: &[Node<'a>]) -> Vec<Group<'a>> {
    let braces = |brace| children.iter().filter(move |node| node.text() == brace);
    let pairs = braces("{").zip(braces("}"));
    let block = |((&open, &close), role)| Group {
        role: owner.is_any(&[Kind::If, Kind::Loop]).then_some(role),
        ..group(open, close, &[Kind::Block, Kind::Scope])
    };
    pairs
        .zip([Part::Body, Part::Alternative])
        .map(block)
        .collect()
}

/// A body that gives its value with no `return` has no place for another statement.
fn function_body<'a>(children: &[Node<'a>]) -> Option<Group<'a>> {
    let body = *children
        .last()
        .filter(|last| last.grammar_kind() == "function_body")?;
    let has_a_result = children.iter().any(|node| node.text() == "->");
    let is_an_expression =
        has_a_result && body.named_children().count() == 1 && !body.mentions("return");
    (!is_an_expression).then(|| group(body, body, &[Kind::Block, Kind::Scope]))
}
