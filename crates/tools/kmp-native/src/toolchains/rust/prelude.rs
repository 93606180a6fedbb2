// What a Rust solution finds around it: LeetCode's nodes, a limited heap, and cheap printing.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::atomic::AtomicUsize;

static HEAP_BYTES: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListNode {
    pub val: i32,
    pub next: Option<Box<ListNode>>,
}

impl ListNode {
    pub fn new(val: i32) -> Self {
        Self { val, next: None }
    }
}

/// `make` gives whichever `ListNode` is in scope.
pub fn linked_list<Node>(
    field: &str,
    make: fn(i32, Option<Box<Node>>) -> Node,
) -> Option<Box<Node>> {
    let backwards = list(field).into_iter().rev();
    backwards.fold(None, |next, value| Some(Box::new(make(value, next))))
}

#[derive(Debug, PartialEq, Eq)]
pub struct TreeNode {
    pub val: i32,
    pub left: Option<Rc<RefCell<TreeNode>>>,
    pub right: Option<Rc<RefCell<TreeNode>>>,
}

impl TreeNode {
    pub fn new(val: i32) -> Self {
        Self {
            val,
            left: None,
            right: None,
        }
    }
}

type Link<Node> = Option<Rc<RefCell<Node>>>;

/// `make` gives whichever `TreeNode` is in scope. A child comes after its parent, and 0 is none.
pub fn tree<Node>(field: &str, make: fn(i32, Link<Node>, Link<Node>) -> Node) -> Link<Node> {
    let triples = list(field);
    let mut nodes: Vec<Link<Node>> = vec![None; triples.len() / 3];
    for (index, triple) in triples.chunks(3).enumerate().rev() {
        let [left, right] = [1, 2].map(|side| nodes[triple[side] as usize].take());
        nodes[index] = Some(Rc::new(RefCell::new(make(triple[0], left, right))));
    }
    nodes.swap_remove(0)
}

/// Refuses to hold more than `LIMIT` bytes at once.
pub struct Heap<const LIMIT: usize>;

// SAFETY: every block comes from `System` and goes back to it; null is how an allocator refuses.
unsafe impl<const LIMIT: usize> GlobalAlloc for Heap<LIMIT> {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if Self::admits(layout.size()) {
            unsafe { System.alloc(layout) }
        } else {
            std::ptr::null_mut()
        }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if Self::admits(layout.size()) {
            unsafe { System.alloc_zeroed(layout) }
        } else {
            std::ptr::null_mut()
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        HEAP_BYTES.fetch_sub(layout.size(), Relaxed);
        if Self::admits(size) {
            unsafe { System.realloc(block, layout, size) }
        } else {
            std::ptr::null_mut()
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        HEAP_BYTES.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}

impl<const LIMIT: usize> Heap<LIMIT> {
    fn admits(size: usize) -> bool {
        HEAP_BYTES.fetch_add(size, Relaxed).saturating_add(size) <= LIMIT
    }
}

pub fn print(text: std::fmt::Arguments, end: &str) {
    if KEEPS_OUTPUT.load(Relaxed) {
        let _ = write!(io::stdout(), "{text}{end}").and_then(|()| io::stdout().flush());
    }
}

// These shadow the standard macros in the solution. Unless output is kept, they evaluate their
// arguments and format nothing, so printing a whole table does not cost the verdict.
macro_rules! print {
    ($($text:tt)*) => { crate::kmp_judge::print(format_args!($($text)*), "") };
}
macro_rules! println {
    () => { print!("\n") };
    ($($text:tt)*) => { crate::kmp_judge::print(format_args!($($text)*), "\n") };
}
macro_rules! eprint {
    ($($text:tt)*) => { print!($($text)*) };
}
macro_rules! eprintln {
    ($($text:tt)*) => { println!($($text)*) };
}
macro_rules! dbg {
    () => { println!("[line {}]", line!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                println!("[line {}] {} = {:?}", line!(), stringify!($value), &value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($(dbg!($value)),+,) };
}
