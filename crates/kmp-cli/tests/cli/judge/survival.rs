//! Solutions that misbehave.

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::json;

use super::*;

#[rstest]
#[case::endless_loop("loop {}", "time-limit", "right on all the smaller cases")]
#[case::endless_printing(
    r#"loop { std::io::Write::write_all(&mut std::io::stderr(), &[7; 999]).unwrap() }"#,
    "time-limit",
    ""
)]
#[case::endless_allocation(
    "let mut all = vec![]; loop { all.push(std::hint::black_box(vec![0u8; 1 << 20])); }",
    "memory-limit",
    "512 MiB"
)]
#[case::stack_overflow(
    "fn f(n: u64) -> u64 { std::hint::black_box(f(n + 1)) + 1 } f(0);",
    "runtime-error",
    "stack overflow"
)]
#[case::exit("std::process::exit(0);", "runtime-error", "ended without an answer")]
#[ignore = "a long sweep"]
fn gets_a_verdict_and_the_input(#[case] misdeed: &str, #[case] verdict: &str, #[case] says: &str) {
    let source = after(&format!(
        r#"if (&*haystack, &*needle) == ("abc", "c") {{ {misdeed} }}"#
    ));
    let judged = judge_file("28", "a.rs", source, &[]);
    assert_verdict(&judged, verdict, says);
    assert_eq!(judged.0["input"], json!(["abc", "c"]));
}

#[rstest]
#[case::reads_and_prints(
    r#"std::io::stdin().read_line(&mut String::new()).unwrap(); std::println!("ready\n1 7");"#
)]
#[case::prints_gigabytes(
    r#"for _ in 0..haystack.len() { println!("{:?}", dbg!(haystack.as_bytes())); }"#
)]
#[case::leaks_a_little("std::mem::forget(std::hint::black_box(Vec::<u8>::with_capacity(10_000)));")]
#[ignore = "a long sweep"]
fn is_harmless(#[case] statement: &str) {
    assert_eq!(judge("28", &after(statement))["verdict"], "accepted");
}

#[cfg(unix)]
mod signals {
    use std::process::{Child, Command};

    use super::{Folder, after, assert_eq, wait_until};

    fn interrupt(mut judge: Child) {
        assert!(
            Command::new("kill")
                .args(["-INT", &judge.id().to_string()])
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(judge.wait().unwrap().code(), Some(130));
    }

    #[test]
    fn ctrl_c_leaves_no_process_and_no_file() {
        let (folder, temporary) = (Folder::new(), Folder::new());
        let pids = folder.path("pids");
        folder.write("a.rs", after(&format!(
            r#"let child = std::process::Command::new("sleep").arg("100").spawn().unwrap();
               std::fs::write({pids:?}, format!("{{}},{{}}", std::process::id(), child.id())).unwrap();
               loop {{}}"#
        )));
        let mut command = folder.kmp_command(&["judge", "28", "a.rs", "--time-limit", "100"]);
        let judge = command.env("TMPDIR", temporary.path("")).spawn().unwrap();
        wait_until("the solution runs", || {
            pids.metadata().is_ok_and(|file| file.len() > 0)
        });
        interrupt(judge);
        assert_eq!(temporary.file_count(), 0);

        let mut system = sysinfo::System::new();
        system.refresh_processes(sysinfo::ProcessesToUpdate::All, true);
        for pid in folder.read("pids").split(',') {
            let status = system
                .process(pid.parse().unwrap())
                .map(sysinfo::Process::status);
            assert!(
                matches!(status, None | Some(sysinfo::ProcessStatus::Zombie)),
                "{status:?}"
            );
        }
    }

    #[test]
    fn watch_follows_a_save_by_renaming() {
        let folder = Folder::with("a.rs", after("return 9;"));
        let log = std::fs::File::create(folder.path("log")).unwrap();
        let mut command = folder.kmp_command(&["judge", "28", "a.rs", "--watch"]);
        let judge = command
            .stderr(log.try_clone().unwrap())
            .stdout(log)
            .spawn()
            .unwrap();
        wait_until("a first verdict", || {
            folder.read("log").contains("Wrong answer")
        });
        folder.write("a.rs.new", after(""));
        std::fs::rename(folder.path("a.rs.new"), folder.path("a.rs")).unwrap();
        wait_until("a second verdict", || {
            folder.read("log").contains("Accepted")
        });
        interrupt(judge);
    }
}
