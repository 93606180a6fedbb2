//! Calls a Rust solution on each input. The judge compiles it as a module beside the solution.

use std::alloc::{GlobalAlloc, Layout, System};
use std::backtrace::Backtrace;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::panic::{self, PanicHookInfo};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

const SOLUTION_FILE: &str = "solution.rs";
const STACK_BYTES: usize = 64 << 20;

static IS_LOUD: AtomicBool = AtomicBool::new(false);
static HEAP_BYTES: AtomicUsize = AtomicUsize::new(0);

/// The judge implements this for [`Judged`], next to the solution's function.
pub trait Entry {
    fn call(strings: &mut [String]) -> Answer;
}

pub struct Judged;

pub enum Answer {
    Number(i64),
    Flag(bool),
    Text(String),
}

macro_rules! answers {
    ($($kind:ident: $from:ty),*) => {$(
        impl From<$from> for Answer {
            fn from(value: $from) -> Self {
                Self::$kind(value.into())
            }
        }
    )*};
}
answers!(Number: i32, Number: i64, Flag: bool, Text: String, Text: &str);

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

pub fn main<S: Entry>() {
    let arguments: Vec<String> = std::env::args().collect();
    IS_LOUD.store(arguments[3] == "loud", Relaxed);
    let replies = arguments[2].clone();
    panic::set_hook(Box::new(move |panic| {
        let _ = open(&replies).and_then(|mut file| file.write_all(describe(panic).as_bytes()));
        std::process::exit(1);
    }));
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    let serving = thread.spawn(move || serve(&arguments[1], &arguments[2], S::call));
    if let Err(error) = serving.and_then(|thread| thread.join().unwrap_or(Ok(()))) {
        std::eprintln!("{error}");
    }
}

fn open(replies: &str) -> io::Result<File> {
    File::options().append(true).open(replies)
}

fn serve(inputs: &str, replies: &str, call: fn(&mut [String]) -> Answer) -> io::Result<()> {
    let mut inputs = BufReader::new(File::open(inputs)?);
    let mut replies = open(replies)?;
    replies.write_all(b"ready\n")?;
    let mut line = String::new();
    while inputs.read_line(&mut line)? > 0 {
        line.pop();
        let (first, second) = line.split_once(' ').unwrap_or((&line, ""));
        let mut strings = [first.to_owned(), second.to_owned()];
        let began = Instant::now();
        let answer = call(&mut strings);
        let nanoseconds = began.elapsed().as_nanos() as u64;
        let reply = match answer {
            Answer::Number(number) => format!("{nanoseconds} {number}\n"),
            Answer::Flag(flag) => format!("{nanoseconds} {flag}\n"),
            Answer::Text(text) => format!("{nanoseconds} {}\n", json(&text)),
        };
        replies.write_all(reply.as_bytes())?;
        line.clear();
    }
    Ok(())
}

fn json(text: &str) -> String {
    // A fold, unlike `all`, is vectorised; and nearly every answer is plain.
    if text
        .bytes()
        .fold(true, |is_plain, byte| is_plain & byte.is_ascii_lowercase())
    {
        return format!("\"{text}\"");
    }
    let mut json = String::from("\"");
    for letter in text.chars() {
        match letter {
            '"' | '\\' | '\0'..' ' => json += &format!("\\u{:04x}", letter as u32),
            _ => json.push(letter),
        }
    }
    json + "\""
}

fn describe(panic: &PanicHookInfo) -> String {
    let payload = panic.payload();
    let message = payload.downcast_ref::<String>().map(String::as_str);
    let message = message.or(payload.downcast_ref::<&str>().copied());
    let line = match panic.location() {
        Some(location) if location.file() == SOLUTION_FILE => location.line().to_string(),
        _ => line_in_backtrace(),
    };
    format!("crash {line} {}\n", json(message.unwrap_or("panic")))
}

/// For a panic inside the standard library: the solution's line that led there.
fn line_in_backtrace() -> String {
    let backtrace = Backtrace::force_capture().to_string();
    let after_file = backtrace
        .split_once(SOLUTION_FILE)
        .map_or("", |(_, rest)| rest);
    after_file
        .bytes()
        .skip(1)
        .take_while(u8::is_ascii_digit)
        .map(char::from)
        .collect()
}

pub fn print(text: std::fmt::Arguments, end: &str) {
    if IS_LOUD.load(Relaxed) {
        let _ = write!(io::stdout(), "{text}{end}").and_then(|()| io::stdout().flush());
    }
}

// These shadow the standard macros in the solution. When quiet, they evaluate their arguments and
// format nothing, so a debug print of a whole table does not cost the verdict.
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
