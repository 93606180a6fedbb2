//! Calls a Rust solution on each input. With `prelude.rs`, it is a module beside the solution.

use std::backtrace::Backtrace;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::panic::{self, PanicHookInfo};
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

const SOLUTION_FILE: &str = "solution0.rs";
const UNTIMED: usize = 200;
const LAST_STEPS: u32 = 1000;

static IS_LOUD: AtomicBool = AtomicBool::new(false);
static STEPS_LEFT: AtomicU32 = AtomicU32::new(0);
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
    let left = STEPS_LEFT.load(Relaxed);
    assert!(left > 0);
    STEPS_LEFT.store(left - 1, Relaxed);
    if left < LAST_STEPS {
        LOOPING[0].fetch_min(line, Relaxed);
        LOOPING[1].fetch_max(line, Relaxed);
    }
}

pub fn main(copies: &'static [Call]) {
    let arguments: Vec<String> = std::env::args().collect();
    IS_LOUD.store(arguments[1] == "loud", Relaxed);
    let is_batch = arguments[1] == "batch";
    let [first, end] = [2, 3].map(|index| arguments[index].parse().unwrap_or(0));
    panic::set_hook(Box::new(move |panic| {
        if !is_batch {
            let _ = replies().and_then(|mut file| file.write_all(describe(panic).as_bytes()));
            std::process::exit(1);
        }
    }));
    let thread = std::thread::Builder::new().stack_size(if is_batch { 8 << 20 } else { 64 << 20 });
    let serving = thread.spawn(move || {
        if is_batch {
            try_each(&copies[first..end])
        } else {
            serve(copies[0])
        }
    });
    if let Err(error) = serving.and_then(|thread| thread.join().unwrap_or(Ok(()))) {
        std::eprintln!("{error}");
    }
}

fn replies() -> io::Result<File> {
    File::options().append(true).open("replies.kmp")
}

fn fields(line: &str, separator: char) -> [&str; 4] {
    let mut fields = line.split(separator);
    [(); 4].map(|()| fields.next().unwrap_or(""))
}

fn serve(call: Call) -> io::Result<()> {
    let (mut inputs, mut replies) = (BufReader::new(File::open("inputs.kmp")?), replies()?);
    replies.write_all(b"ready\n")?;
    let mut line = String::new();
    while inputs.read_line(&mut line)? > 0 {
        line.pop();
        let mut timer = Timer((line.len() > UNTIMED).then_some(0));
        let answer = call(&fields(&line, ' '), &mut timer);
        replies.write_all(format!("{} {answer}\n", timer.0.unwrap_or(0)).as_bytes())?;
        line.clear();
    }
    Ok(())
}

fn try_each(copies: &[Call]) -> io::Result<()> {
    let (inputs, mut replies) = (std::fs::read_to_string("inputs.kmp")?, replies()?);
    for call in copies {
        replies.write_all(b">")?;
        for line in inputs.lines() {
            let [steps, expected, input, _] = fields(line, '\t');
            let allowed = steps.parse().unwrap_or(0);
            STEPS_LEFT.store(allowed, Relaxed);
            LOOPING[0].store(u32::MAX, Relaxed);
            LOOPING[1].store(0, Relaxed);
            let answer = panic::catch_unwind(|| call(&fields(input, ' '), &mut Timer(None)));
            if STEPS_LEFT.load(Relaxed) == 0 {
                write!(replies, "?{:?},{:?}", LOOPING[0], LOOPING[1])?;
            }
            if !answer.is_ok_and(|answer| expected.is_empty() || answer == expected) {
                break;
            }
            replies.write_all(format!("{}.", allowed - STEPS_LEFT.load(Relaxed)).as_bytes())?;
        }
    }
    replies.write_all(b"!")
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

fn describe(panic: &PanicHookInfo) -> String {
    let payload = panic.payload();
    let message = payload.downcast_ref::<String>().map(String::as_str);
    let message = message.or(payload.downcast_ref::<&str>().copied());
    let line = match panic.location() {
        Some(location) if location.file() == SOLUTION_FILE => location.line().to_string(),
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
