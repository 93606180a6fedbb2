//! The probes of an instrumented Rust solution. A value is logged by way of its `Debug` form.

use std::any::type_name;
use std::collections::VecDeque;
use std::fmt::{self, Debug, Write as _};
use std::fs;
use std::sync::{LazyLock, Mutex};

use crate::kmp_judge::{Answer, reply, step};

const MAX_BYTES: usize = 16_000;
const UNKNOWN: &str = "{}";

static PATCHES: LazyLock<Mutex<VecDeque<Vec<i64>>>> = LazyLock::new(|| {
    let numbers = |line: &str| line.split(' ').flat_map(str::parse).collect();
    let lines = fs::read_to_string("patches.kmp").unwrap_or_default();
    Mutex::new(lines.lines().map(numbers).collect())
});

pub fn mark(site: i64) {
    step(0);
    reply(&format!("probe {site}\n"));
}

pub fn see<T: Debug + ?Sized>(site: i64, value: &T) {
    let mut debug = Bounded(String::new());
    let encoded = match write!(debug, "{value:?}") {
        Ok(()) => encode(&debug.0, type_name::<T>().contains("u8")),
        Err(fmt::Error) => match debug.0.rsplit_once(',') {
            Some((first_elements, _)) => format!("{first_elements}]"),
            None => UNKNOWN.into(),
        },
    };
    reply(&format!("probe {site} {encoded}\n"));
}

pub fn pass<T: Debug>(site: i64, value: T) -> T {
    see(site, &value);
    value
}

pub fn patch<T: TryFrom<i64>>(site: i64, table: &mut [T]) {
    let Ok(mut patches) = PATCHES.lock() else {
        return;
    };
    if patches.front().is_some_and(|patch| patch[0] == site) {
        let patch = patches.pop_front().unwrap_or_default();
        for (entry, &value) in table[patch[1] as usize..].iter_mut().zip(&patch[2..]) {
            if let Ok(value) = value.try_into() {
                *entry = value;
            }
        }
    }
}

/// Refuses to grow past `MAX_BYTES`.
struct Bounded(String);

impl fmt::Write for Bounded {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text;
        (self.0.len() < MAX_BYTES).then_some(()).ok_or(fmt::Error)
    }
}

/// What is no JSON after this is taken for unknown by the judge.
fn encode(debug: &str, has_bytes: bool) -> String {
    let debug = debug
        .strip_prefix("Some(")
        .and_then(|inner| inner.strip_suffix(')'))
        .unwrap_or(debug);
    let words = debug.split(|symbol: char| !symbol.is_alphanumeric() && symbol != '-');
    let words = words.filter(|word| !word.is_empty());
    if debug.starts_with("ListNode {") {
        let values: Vec<_> = words.filter(|word| word.parse::<i32>().is_ok()).collect();
        return format!("{{\"linked\":[{}]}}", values.join(","));
    }
    if debug
        .trim_start_matches("RefCell { value: ")
        .starts_with("TreeNode {")
    {
        let values = words.filter(|word| *word == "None" || word.parse::<i32>().is_ok());
        let values = Vec::from_iter(values).join(",").replace("None", "null");
        return format!("{{\"tree\":[{values}]}}");
    }
    let character = |word: &str| {
        word.parse()
            .ok()
            .filter(|byte| (b' '..=b'~').contains(byte))
    };
    let text: Option<String> = words.map(|word| character(word).map(char::from)).collect();
    match text {
        _ if debug == "None" => "null".into(),
        Some(text) if has_bytes => text.json(),
        _ if debug.starts_with('"') => debug.into(),
        _ => debug.replace('\'', "\""),
    }
}
