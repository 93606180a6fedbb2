//! Gives a tree the shape that the labels assume, where the grammar does not.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::kind::{Kind, Part};
use super::node::Node;
use super::precedence::{self, Operator};
use super::source_file::{NodeData, SourceFile};

/// Both see the tree as it was parsed and labelled.
pub struct Corrections {
    /// The new nodes that go among this node's children. One that is inside another comes first.
    pub groups: for<'a> fn(Node<'a>) -> Vec<Group<'a>>,
    /// How this node binds, if it is an operation that the grammar may have nested wrongly.
    pub operator: fn(Node) -> Option<Operator>,
}

/// A new node around the siblings from `first` to `last`, such as a block's braces and statements.
/// A single node that needs no parts gets the labels itself, and no new node is made.
pub struct Group<'a> {
    pub first: Node<'a>,
    pub last: Node<'a>,
    pub kinds: &'static [Kind],
    pub parts: Vec<(Part, Node<'a>)>,
    /// What it is to its parent.
    pub role: Option<Part>,
}

const ROOT: usize = 0;

/// The nodes, in a form in which they can be moved.
struct Tree {
    nodes: Vec<NodeData>,
    children: Vec<Vec<usize>>,
}

pub(super) fn apply(file: &SourceFile, corrections: &Corrections) -> Vec<NodeData> {
    let all = || file.root().descendants();
    let mut tree = Tree {
        nodes: file.nodes.clone(),
        children: Vec::from_iter(all().map(|node| node.children().map(Node::id).collect())),
    };
    for node in all() {
        for group in (corrections.groups)(node) {
            tree.insert(node.id(), &group);
        }
    }
    tree.renest(&Vec::from_iter(all().map(corrections.operator)));
    tree.into_preorder()
}

impl Tree {
    fn insert(&mut self, parent: usize, group: &Group) {
        let place = |node: Node| {
            let mut outwards = std::iter::successors(Some(node.id()), |&id| self.nodes[id].parent);
            let child = outwards.find(|&id| self.nodes[id].parent == Some(parent))?;
            self.children[parent].iter().position(|&id| id == child)
        };
        let Some((first, last)) = place(group.first).zip(place(group.last)) else {
            return;
        };
        let id = match first.cmp(&last) {
            Ordering::Greater => return,
            Ordering::Equal if group.parts.is_empty() => self.children[parent][first],
            _ => self.wrap(parent, first..=last),
        };
        let node = &mut self.nodes[id];
        group.kinds.iter().for_each(|&kind| node.kinds.insert(kind));
        node.parts
            .extend(group.parts.iter().map(|&(part, node)| (part, node.id())));
        self.nodes[parent]
            .parts
            .extend(group.role.map(|role| (role, id)));
    }

    /// Gives the new node that takes the place of these children, and holds them.
    fn wrap(&mut self, parent: usize, places: RangeInclusive<usize>) -> usize {
        let id = self.nodes.len();
        let members = Vec::from_iter(self.children[parent].splice(places, [id]));
        for &member in &members {
            self.nodes[member].parent = Some(id);
        }
        self.children.push(members);
        self.nodes.push(NodeData {
            is_named: true,
            parent: Some(parent),
            ..NodeData::default()
        });
        id
    }

    /// Nests each expression by precedence. An operation keeps its labels, and gets other operands.
    fn renest(&mut self, operators: &[Option<Operator>]) {
        // From an old root to the new one, and from an operation and its old operand to the new one.
        let (mut new_roots, mut moves) = (HashMap::new(), HashMap::new());
        let mut is_done = vec![false; operators.len()];
        for root in 0..operators.len() {
            if operators[root].is_none() || is_done[root] {
                continue;
            }
            let nested = precedence::nest(root, &self.children, operators);
            for (operation, place, operand) in nested.operands {
                is_done[operation] = true;
                moves.insert((operation, self.children[operation][place]), operand);
            }
            new_roots.insert(root, nested.root);
        }
        for (id, (node, children)) in self.nodes.iter_mut().zip(&mut self.children).enumerate() {
            let parts = node.parts.iter_mut().map(|(_, part)| part);
            for old in children.iter_mut().chain(parts) {
                *old = *moves.get(&(id, *old)).or(new_roots.get(old)).unwrap_or(old);
            }
        }
    }

    fn into_preorder(mut self) -> Vec<NodeData> {
        let (mut order, mut waiting) = (Vec::new(), vec![ROOT]);
        let mut new_ids = vec![0; self.nodes.len()];
        while let Some(id) = waiting.pop() {
            new_ids[id] = order.len();
            order.push(id);
            waiting.extend(self.children[id].iter().rev());
        }
        // Backwards, so that a node's children are done before it.
        for &id in order.iter().rev() {
            let children = &self.children[id];
            self.nodes[id].end = children
                .last()
                .map_or(new_ids[id] + 1, |&last| self.nodes[last].end);
            // The root keeps the whole file.
            let ends = children.first().zip(children.last()).filter(|_| id != ROOT);
            if let Some((&first, &last)) = ends {
                self.nodes[id].bytes = self.nodes[first].bytes.start..self.nodes[last].bytes.end;
                self.nodes[id].first_line = self.nodes[first].first_line;
                self.nodes[id].last_line = self.nodes[last].last_line;
            }
            for &child in children {
                self.nodes[child].parent = Some(new_ids[id]);
            }
            let parts = &mut self.nodes[id].parts;
            parts
                .iter_mut()
                .for_each(|(_, part)| *part = new_ids[*part]);
            parts.sort_by_key(|&(_, part)| part);
        }
        Vec::from_iter(order.iter().map(|&id| std::mem::take(&mut self.nodes[id])))
    }
}
