//! One piece of syntax for another, by pattern: those that all languages share, and each one's own.

use std::iter::successors;

use kmp_messages::{Message, id};

use super::mutation::{Mutation, Priority};
use super::replace_operator::{OPPOSITE, ROUNDING};
use super::target::Target;
use crate::syntax::{FixTemplate, Kind, Node, Part};
use crate::transform::TextEdit;

const STEP: Message = id::bug_step_order;
const EXTRA_STEP: Message = id::bug_extra_step;

#[rustfmt::skip]
const SHARED: [(Priority, FixTemplate); 16] = [
    (Priority::VeryCommon, FixTemplate::new("$a ++", "++$a", STEP)),
    (Priority::VeryCommon, FixTemplate::new("++ $a", "$a++", STEP)),
    (Priority::VeryCommon, FixTemplate::new("$a --", "--$a", STEP)),
    (Priority::VeryCommon, FixTemplate::new("-- $a", "$a--", STEP)),
    (Priority::Common, FixTemplate::new("$a / $b", "($a + $b - 1) / $b", ROUNDING)),
    (Priority::Common, FixTemplate::new("$a // $b", "($a + $b - 1) // $b", ROUNDING)),
    (Priority::Common, FixTemplate::new("( $a + $b - 1 ) / $c", "$a / $c", ROUNDING)),
    (Priority::Common, FixTemplate::new("( $a + $b - 1 ) // $c", "$a // $c", ROUNDING)),
    (Priority::Common, FixTemplate::new("( $a ) % $b", "(($a) % $b + $b) % $b", id::bug_negative_remainder)),
    (Priority::Common, FixTemplate::new("abs ( $a )", "(($a) % $m + $m)", id::bug_absolute_difference)),
    (Priority::Common, FixTemplate::new("Math . abs ( $a )", "(($a) % $m + $m)", id::bug_absolute_difference)),
    (Priority::Occasional, FixTemplate::new("! $a", "$a", OPPOSITE)),
    (Priority::Occasional, FixTemplate::new("not $a", "$a", OPPOSITE)),
    (Priority::Rare, FixTemplate::new("reversed ( $a )", "$a", id::bug_direction)),
    (Priority::Rare, FixTemplate::new("[ $a ++ ]", "[$a]", EXTRA_STEP)),
    (Priority::Rare, FixTemplate::new("[ ++ $a ]", "[$a]", EXTRA_STEP)),
];

/// What each of a pattern's variables stands for.
type Bindings<'a> = Vec<(&'a str, Node<'a>)>;

pub(super) fn mutations(target: &Target) -> Vec<Mutation> {
    let mut all = Vec::new();
    for &token in target.nodes.iter().filter(|node| node.is_token()) {
        let own = token
            .file()
            .config()
            .fixes
            .iter()
            .map(|template| (Priority::Common, template));
        for (priority, template) in SHARED
            .iter()
            .map(|(priority, template)| (*priority, template))
            .chain(own)
        {
            let edit = rewrite(template, token).filter(|_| !is_a_whole_statement(template, token));
            all.extend(
                edit.map(|edit| Mutation::new(priority, template.bug, token.line(), vec![edit])),
            );
        }
    }
    all
}

/// `++i` and `i++` differ only where their value is used.
fn is_a_whole_statement(template: &FixTemplate, token: Node) -> bool {
    let is_unused = |step: Node| {
        step.parent()
            .is_some_and(|parent| parent.is(Kind::Loop) || parent.core() == step)
    };
    template.bug == STEP && token.enclosing(Kind::Update).is_some_and(is_unused)
}

/// The edit, if the pattern matches from this token on.
fn rewrite(template: &'static FixTemplate, first: Node) -> Option<TextEdit> {
    let mut bindings = Bindings::new();
    let last = match_from(template.pattern, first, &mut bindings)?;
    if last.statement() != first.statement() {
        return None;
    }
    let remainder = last.ancestors().find(|outer| outer.operator() == "%");
    bindings.extend(remainder.and_then(|remainder| Some(("m", remainder.part(Part::Right)?))));

    let mut pieces = template.replacement.split('$');
    let mut text = pieces.next()?.to_string();
    for piece in pieces {
        let (name, node) = bindings.iter().find(|(name, _)| piece.starts_with(name))?;
        text.extend([node.text(), &piece[name.len()..]]);
    }
    Some(TextEdit::new(first.start()..last.end(), text))
}

/// Gives the last token of the match. A variable takes the largest node that lets the rest match.
fn match_from<'a>(
    pattern: &'a str,
    token: Node<'a>,
    bindings: &mut Bindings<'a>,
) -> Option<Node<'a>> {
    let (part, rest) = pattern.split_once(' ').unwrap_or((pattern, ""));
    let go_on = |matched: Node<'a>, bindings: &mut Bindings<'a>| match rest {
        "" => Some(matched.last_token()),
        _ => match_from(rest, matched.following()?.first_token(), bindings),
    };
    let Some(name) = part.strip_prefix('$') else {
        return (token.text() == part).then(|| go_on(token, bindings))?;
    };
    let starting_here = successors(Some(token), |node| {
        node.parent()
            .filter(|parent| parent.start() == token.start())
    });
    let is_operand = |node: &Node| {
        node.is_named()
            && !node.is_any(&[Kind::Property, Kind::Block])
            && (!node.is_statement() || node.is(Kind::Tail))
    };
    let candidates = Vec::from_iter(starting_here.filter(is_operand));
    let (node, last) = candidates
        .into_iter()
        .rev()
        .find_map(|node| Some((node, go_on(node, bindings)?)))?;
    bindings.push((name, node));
    Some(last)
}
