//! Every driver must give the same replies to the same request. `kmp_judge::protocol` is the standard.

use kmp_judge::protocol::Request;
use kmp_judge::{BuildProfile, Host, Language, Program, Sources, Unit, languages};
use kmp_native::{NativeHost, block_on};
use kmp_problems::Case;
use pretty_assertions::assert_eq;

const PREFIX: &str = "kmp0_";
const ENOUGH_STEPS: usize = 5000;

/// A batch of four solutions to 28: right, endless on `aab`, crashing, and right again.
fn batch(language: &'static Language) -> Sources {
    let problem = kmp_problems::find("28").unwrap();
    let right = problem.export(problem.approach("kmp").unwrap(), language.extensions[0]);
    let right = right.unwrap();
    // Go has no spaces there.
    let endless = right
        .replace("border - 1]", "border]")
        .replace("border-1]", "border]");
    let crashing = language.starter(&problem.signature, "");
    let texts = [right.clone(), endless, crashing, right];
    let unit = |text| Unit::counting_steps(language.parse(text), PREFIX);
    Sources {
        language,
        signature: &problem.signature,
        units: texts.map(unit).into(),
        profile: BuildProfile::Batch {
            has_sanitizers: false,
        },
        prefix: PREFIX.into(),
    }
}

/// For one file of the batch. Each case is a needle to find in `aaab`, and what is expected.
fn request(file: usize, cases: &[(&str, &str)]) -> Request {
    let line = |&(needle, expected): &(&str, &str)| {
        let input = Case::line_of(&["aaab".into(), needle.into()]);
        format!("{ENOUGH_STEPS}\t0\t{expected}\t{input}\n")
    };
    Request {
        cases: cases.iter().map(line).collect(),
        patches: String::new(),
        files: file..file + 1,
        keeps_output: false,
        is_batch: true,
    }
}

/// The replies in one line, without what may differ: counts of steps, lines and messages.
fn replies(program: &dyn Program, request: &Request) -> String {
    let mut running = block_on(program.start(request)).unwrap();
    let mut bytes = Vec::new();
    loop {
        let polled = block_on(running.poll()).unwrap();
        bytes.extend(polled.replies);
        if polled.exit.is_some() {
            break;
        }
    }
    let text = String::from_utf8(bytes).unwrap();
    let essential = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
        ["answer", "0", steps, json] if steps.parse::<usize>().unwrap() > 0 => json.to_string(),
        ["looping", first, last] if first.parse::<usize>().unwrap() <= last.parse().unwrap() => {
            "looping".into()
        }
        ["crash", _, _, ..] => "crash".into(),
        _ => line.into(),
    };
    text.lines().map(essential).collect::<Vec<_>>().join(" ")
}

#[test]
#[ignore = "needs every language's tools"]
fn every_driver_keeps_to_the_protocol() {
    let host = NativeHost::new().unwrap();
    let all_right = [("ab", "2"), ("aab", "1"), ("bb", "-1")];
    for &language in languages::ALL {
        let program = block_on(host.build(batch(language))).unwrap().program;
        let program = program.unwrap_or_else(|errors| panic!("{errors}"));
        let check = |request: Request, expected: &str| {
            assert_eq!(replies(&*program, &request), expected, "{}", language.name);
        };
        check(request(0, &all_right), "load ready 2 1 -1 end");
        // It goes on where any answer will do, and stops at one that was not expected.
        let unexpected = [("ab", ""), ("aab", "7"), ("bb", "-1")];
        check(request(3, &unexpected), "load ready 2 1 end");
        let two_files = Request {
            files: 0..2,
            ..request(0, &all_right)
        };
        let both = replies(&*program, &two_files);
        let crashed = replies(&*program, &request(2, &all_right));
        // A driver may die at a failure, and need not say `end` then.
        let [both, crashed] = [&both, &crashed].map(|text| text.trim_end_matches(" end"));
        assert_eq!(
            both, "load ready 2 1 -1 load ready 2 looping",
            "{}",
            language.name
        );
        assert!(
            ["load ready", "load ready crash"].contains(&crashed),
            "{}: {crashed}",
            language.name
        );
    }
}
