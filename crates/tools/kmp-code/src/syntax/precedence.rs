//! Nests the operations of one expression by precedence, with the shunting-yard algorithm.

#[derive(Clone, Copy)]
pub struct Operator {
    /// A greater one binds more tightly.
    pub precedence: u8,
    pub fixity: Fixity,
}

/// Where the operands are: the node's first child, its last, or both.
#[derive(Clone, Copy, PartialEq)]
pub enum Fixity {
    Prefix,
    Postfix,
    LeftAssociative,
    RightAssociative,
}

/// Nodes are indices here.
pub(super) struct Nested {
    pub(super) root: usize,
    /// An operation, a place among its children, and the operand that belongs there.
    pub(super) operands: Vec<(usize, usize, usize)>,
}

pub(super) fn nest(root: usize, children: &[Vec<usize>], operators: &[Option<Operator>]) -> Nested {
    let (mut values, mut operands) = (Vec::new(), Vec::new());
    let mut reduce = |values: &mut Vec<usize>, (operation, operator): (usize, Operator)| {
        let places = operator.places(&children[operation]);
        for place in places.into_iter().flatten().rev() {
            operands.extend(values.pop().map(|value| (operation, place, value)));
        }
        values.push(operation);
    };
    let mut pending = Vec::<(usize, Operator)>::new();
    for (node, operator) in in_text_order(root, children, operators) {
        let Some(operator) = operator else {
            values.push(node);
            continue;
        };
        while let Some(earlier) = pending.pop_if(|(_, earlier)| earlier.binds_before(operator)) {
            reduce(&mut values, earlier);
        }
        match operator.fixity {
            Fixity::Postfix => reduce(&mut values, (node, operator)),
            _ => pending.push((node, operator)),
        }
    }
    while let Some(operation) = pending.pop() {
        reduce(&mut values, operation);
    }
    Nested {
        root: values.pop().unwrap_or(root),
        operands,
    }
}

impl Operator {
    /// Those of its left and right operands, among these children.
    fn places(self, children: &[usize]) -> [Option<usize>; 2] {
        [
            (self.fixity != Fixity::Prefix).then_some(0),
            (self.fixity != Fixity::Postfix).then_some(children.len() - 1),
        ]
    }

    /// Whether it takes the operand that stands between it and `later`.
    fn binds_before(self, later: Self) -> bool {
        match later.fixity {
            Fixity::Prefix => false,
            Fixity::RightAssociative => self.precedence > later.precedence,
            Fixity::Postfix | Fixity::LeftAssociative => self.precedence >= later.precedence,
        }
    }
}

/// The operands and the operations, each operation where its sign stands.
fn in_text_order(
    root: usize,
    children: &[Vec<usize>],
    operators: &[Option<Operator>],
) -> Vec<(usize, Option<Operator>)> {
    let (mut items, mut waiting) = (Vec::new(), vec![(root, false)]);
    while let Some((node, is_opened)) = waiting.pop() {
        match operators.get(node).copied().flatten() {
            Some(operator) if !is_opened => {
                let operand = |place: Option<usize>| Some((children[node][place?], false));
                let [left, right] = operator.places(&children[node]).map(operand);
                waiting.extend([right, Some((node, true)), left].into_iter().flatten());
            }
            operator => items.push((node, operator)),
        }
    }
    items
}
