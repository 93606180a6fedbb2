//! Calls a Rust solution on each input. With `prelude.rs`, it is a module beside the solution.

use std::backtrace::Backtrace;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::panic::{self, PanicHookInfo};
use std::sync::atomic::{AtomicBool, AtomicI64, AtomicU32, Ordering::Relaxed};

const SOLUTION_FILE: &str = "solution0.rs";

static KEEPS_OUTPUT: AtomicBool = AtomicBool::new(false);
static STEPS_LEFT: AtomicI64 = AtomicI64::new(0);
static LAST_STEPS: AtomicI64 = AtomicI64::new(0);
static LOOPING: [AtomicU32; 2] = [AtomicU32::new(0), AtomicU32::new(0)];

pub type Fields<'a> = &'a [&'a str];
type Call = fn(Fields, &mut Timer) -> String;

/// The judge implements this for a [`Judged`] next to the function of each mutant.
pub trait Entry {
    fn call(fields: Fields, timer: &mut Timer) -> String;
}

pub struct Judged<const COPY: usize>;

/// Holds nanoseconds, if the input is one to time.
pub struct Timer(Option<u64>);

impl Timer {
    pub fn start(&mut self) {
        self.0 = self.0.map(|_| clock());
    }

    pub fn stop(&mut self) {
        self.0 = self.0.map(|began| clock() - began);
    }
}

#[cfg(all(
    any(target_os = "linux", target_os = "macos"),
    target_pointer_width = "64"
))]
fn clock() -> u64 {
    const THREAD_CLOCK: i32 = if cfg!(target_os = "macos") { 16 } else { 3 };
    unsafe extern "C" {
        safe fn clock_gettime(clock: i32, time: &mut [u64; 2]) -> i32;
    }
    let mut time = [0; 2];
    clock_gettime(THREAD_CLOCK, &mut time);
    time[0] * 1_000_000_000 + time[1]
}

/// Windows counts a thread's time only in steps of 16 ms.
#[cfg(not(all(
    any(target_os = "linux", target_os = "macos"),
    target_pointer_width = "64"
)))]
fn clock() -> u64 {
    static ORIGIN: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
    ORIGIN
        .get_or_init(std::time::Instant::now)
        .elapsed()
        .as_nanos() as u64
}

pub fn step(line: u32) {
    let left = STEPS_LEFT.load(Relaxed) - 1;
    STEPS_LEFT.store(left, Relaxed);
    if left < LAST_STEPS.load(Relaxed) {
        LOOPING[0].fetch_min(line, Relaxed);
        LOOPING[1].fetch_max(line, Relaxed);
        assert!(left >= 0);
    }
}

pub fn main(copies: &'static [Call]) {
    let numbers: Vec<usize> = std::env::args().flat_map(|word| word.parse()).collect();
    let [first, end, keeps_output, is_batch, last_steps, _] = numbers[..] else {
        return;
    };
    KEEPS_OUTPUT.store(keeps_output == 1, Relaxed);
    LAST_STEPS.store(last_steps as i64, Relaxed);
    panic::set_hook(Box::new(move |panic| {
        reply(&describe(panic, is_batch == 1));
        // Only a batch is built to unwind, and an abort would take time to dump core.
        if is_batch == 0 {
            std::process::exit(1);
        }
    }));
    let stack_bytes = if is_batch == 1 { 8 << 20 } else { 64 << 20 };
    let worker = std::thread::Builder::new()
        .stack_size(stack_bytes)
        .spawn(move || {
            for &call in &copies[first..end] {
                reply("load\nready\n");
                if let Ok(Err(error)) = panic::catch_unwind(|| answer_all(call)) {
                    std::eprintln!("{error}");
                }
            }
            reply("end\n");
        });
    if let Err(error) = worker.map(|worker| worker.join()) {
        std::eprintln!("{error}");
    }
}

pub fn reply(lines: &str) {
    static FILE: std::sync::OnceLock<io::Result<File>> = std::sync::OnceLock::new();
    let file = FILE.get_or_init(|| File::options().append(true).open("replies.kmp"));
    if let Ok(mut file) = file.as_ref() {
        let _ = file.write_all(lines.as_bytes());
    }
}

fn fields(line: &str, separator: char) -> [&str; 4] {
    let mut fields = line.split(separator);
    [(); 4].map(|()| fields.next().unwrap_or(""))
}

fn answer_all(call: Call) -> io::Result<()> {
    let (mut cases, mut line) = (BufReader::new(File::open("cases.kmp")?), String::new());
    while cases.read_line(&mut line)? > 0 {
        line.pop();
        let [steps, is_timed, expected, input] = fields(&line, '\t');
        let allowed = steps.parse().unwrap_or(0);
        STEPS_LEFT.store(allowed, Relaxed);
        LOOPING[0].store(u32::MAX, Relaxed);
        LOOPING[1].store(0, Relaxed);
        let mut timer = Timer((is_timed == "1").then_some(0));
        let answer = call(&fields(input, ' '), &mut timer);
        let (nanoseconds, steps) = (timer.0.unwrap_or(0), allowed - STEPS_LEFT.load(Relaxed));
        reply(&format!("answer {nanoseconds} {steps} {answer}\n"));
        if !expected.is_empty() && answer != expected {
            break;
        }
        line.clear();
    }
    Ok(())
}

pub fn text(field: &str) -> String {
    field.into()
}

pub fn integer(field: &str) -> i32 {
    field.parse().unwrap_or(0)
}

pub fn list(field: &str) -> Vec<i32> {
    field.split_terminator(',').map(integer).collect()
}

pub trait Answer {
    fn json(&self) -> String;
}

macro_rules! answers {
    ($($kind:ty),*) => {$(
        impl Answer for $kind {
            fn json(&self) -> String {
                self.to_string()
            }
        }
    )*};
}
answers!(i32, i64, bool);

impl Answer for Vec<i32> {
    fn json(&self) -> String {
        format!("{self:?}").replace(' ', "")
    }
}

impl Answer for String {
    fn json(&self) -> String {
        self.as_str().json()
    }
}

impl Answer for &str {
    fn json(&self) -> String {
        // A fold, unlike `all`, is vectorised; and nearly every answer is plain.
        if self
            .bytes()
            .fold(true, |is_plain, byte| is_plain & byte.is_ascii_lowercase())
        {
            return format!("\"{self}\"");
        }
        let mut json = String::from("\"");
        for character in self.chars() {
            match character {
                '"' | '\\' | '\0'..' ' => json += &format!("\\u{:04x}", character as u32),
                _ => json.push(character),
            }
        }
        json + "\""
    }
}

fn describe(panic: &PanicHookInfo, is_batch: bool) -> String {
    if STEPS_LEFT.load(Relaxed) < 0 {
        return format!("looping {:?} {:?}\n", LOOPING[0], LOOPING[1]);
    }
    let payload = panic.payload();
    let message = payload.downcast_ref::<String>().map(String::as_str);
    let message = message.or(payload.downcast_ref::<&str>().copied());
    let line = match panic.location() {
        Some(location) if location.file() == SOLUTION_FILE => location.line().to_string(),
        // A backtrace would take longer than all of a batch.
        _ if is_batch => "0".into(),
        _ => line_in_backtrace(),
    };
    format!("crash {line} {}\n", message.unwrap_or("panic").json())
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
