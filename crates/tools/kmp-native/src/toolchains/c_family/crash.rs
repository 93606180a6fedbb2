//! Reads the last words of a sanitizer, or of the standard library.

use kmp_judge::Verdict;
use kmp_judge::diagnostics::number_after;
use kmp_messages::{id, message};

pub(super) fn read(stderr: &str) -> Option<Verdict> {
    let too_much = [
        "allocation-size-too-big",
        "exceeds maximum supported size",
        "out of memory",
        "std::bad_alloc",
    ];
    if too_much.iter().any(|sign| stderr.contains(sign)) {
        return Some(Verdict::MemoryLimit);
    }
    let after = |sign: &str| {
        stderr
            .split_once(sign)
            .and_then(|(_, rest)| rest.lines().next())
    };
    let message = if let Some(check) = after("runtime error: ") {
        check.to_string()
    } else if let Some(assertion) = after("ssertion ") {
        let is_index = assertion.contains("size()") || assertion.contains("out of bounds");
        match is_index {
            true => message!(index_assertion_failed, assertion),
            false => message!(assertion_failed, assertion),
        }
    } else if let Some(exception) = after("throwing an instance of ")
        .or(after("uncaught exception of type "))
        .or(after("exception of type "))
    {
        message!(
            uncaught_exception,
            exception,
            what = after("what(): ").unwrap_or("")
        )
    } else {
        let report = after("ERROR: AddressSanitizer: ")?;
        let first_stack = stderr.split("\n\n").next().unwrap_or("");
        let meaning = match report.split([' ', ':']).next().unwrap_or(report) {
            "stack-use-after-return" | "stack-use-after-scope" => Some(id::crash_local_variable),
            _ if first_stack.contains("_put_string") => Some(id::crash_returned_string),
            _ if first_stack.contains("strlen") || first_stack.contains("strstr") => {
                Some(id::crash_unterminated_string)
            }
            _ => None,
        };
        let kind = format!(
            "AddressSanitizer: {}",
            report.split(" on ").next().unwrap_or(report)
        );
        meaning.map_or(kind.clone(), |text| message!(labelled, kind, text))
    };
    let line = ["solution0.cpp:", "solution0.c:"]
        .iter()
        .find_map(|name| number_after(stderr, name));
    Some(Verdict::RuntimeError {
        message,
        line: line.filter(|&line| line > 0),
    })
}
