/// A node of a linked list, as LeetCode declares it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListNode {
    /// Its value.
    pub val: i32,
    /// The rest of the list.
    pub next: Option<Box<ListNode>>,
}

impl ListNode {
    /// A list of one node.
    pub fn new(val: i32) -> Self {
        Self { val, next: None }
    }
}
