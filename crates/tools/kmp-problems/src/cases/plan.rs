//! How one problem's cases are made.

use kmp_messages::Message;
use kmp_values::Value;

use super::family::Family;
use super::suite::Suite;

type Test = fn(&[Value]) -> bool;

pub(crate) struct CasePlan {
    /// Adds the inputs that every solution gets.
    pub add: fn(&mut Suite),
    /// Adds inputs in which a string, a match, a border or a number has just this length.
    pub add_length: fn(&mut Suite, usize),
    /// Adds inputs that hold these numbers, and their neighbours.
    pub add_numbers: fn(&mut Suite, &[i32]),
    /// Adds the inputs that fool the suite's hashes.
    pub add_collisions: fn(&mut Suite),
    /// The shared words, as this problem's inputs.
    pub families: fn() -> Vec<Family>,
    /// The inputs of about a given size that the usual slow solutions find hardest.
    pub worst: fn(usize) -> Vec<Vec<Value>>,
    /// How many of those every solution gets at the greatest size. The rest come at a smaller one.
    pub worst_at_the_limit: usize,
    /// A limit that ties the values together, in words and as a test.
    pub relation: Option<(Message, Test)>,
    /// After an input has been cut or respelt, restores what its values owe each other.
    pub refit: fn(&mut [Value]),
    /// The greater of the two sizes at which a solution is timed.
    pub timed_size: usize,
    /// How many times the usual limit a long input gets, where the largest are very large.
    pub time_limit_multiplier: u32,
    /// The cases catch a solution that falls back at most this many times. A test holds them to it.
    #[cfg_attr(not(test), expect(dead_code))]
    pub deepest_fallback: usize,
}

impl CasePlan {
    pub(crate) const fn new(
        add: fn(&mut Suite),
        add_length: fn(&mut Suite, usize),
        families: fn() -> Vec<Family>,
        worst: fn(usize) -> Vec<Vec<Value>>,
    ) -> Self {
        Self {
            add,
            add_length,
            add_numbers: |_, _| {},
            add_collisions: |_| {},
            families,
            worst,
            worst_at_the_limit: usize::MAX,
            relation: None,
            refit: |_| {},
            timed_size: 10_000,
            time_limit_multiplier: 1,
            deepest_fallback: 0,
        }
    }
}
