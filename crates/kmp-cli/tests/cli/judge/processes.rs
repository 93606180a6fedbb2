//! Signals, and limits that hold for all of a solution's processes.

use std::process::{Child, Command};

use pretty_assertions::assert_eq;
use rstest::rstest;
use sysinfo::ProcessStatus;

use super::*;

fn signal(judge: &Child, name: &str) {
    assert!(
        Command::new("kill")
            .args([name, &judge.id().to_string()])
            .status()
            .unwrap()
            .success()
    );
}

/// A judge whose solution has started a child, and runs for ever.
struct Stuck {
    judge: Child,
    folder: Folder,
    temporary: Folder,
}

impl Stuck {
    fn start() -> Self {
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
        Self {
            judge,
            folder,
            temporary,
        }
    }

    fn are_all(&self, has: fn(Option<ProcessStatus>) -> bool) -> bool {
        let mut system = sysinfo::System::new();
        system.refresh_processes(sysinfo::ProcessesToUpdate::All, true);
        let pids = self.folder.read("pids");
        pids.split(',').all(|pid| {
            has(system
                .process(pid.parse().unwrap())
                .map(sysinfo::Process::status))
        })
    }
}

#[rstest]
#[case::ctrl_c("-INT", Some(130))]
#[case::quit("-QUIT", Some(130))]
#[case::killed("-KILL", None)]
#[ignore = "takes seconds, in whole runs of the judge"]
fn leaves_no_process_and_no_file(#[case] name: &str, #[case] code: Option<i32>) {
    let mut stuck = Stuck::start();
    signal(&stuck.judge, name);
    assert_eq!(stuck.judge.wait().unwrap().code(), code);
    wait_until("the folder is gone", || stuck.temporary.file_count() == 0);
    wait_until("all have ended", || {
        stuck.are_all(|status| matches!(status, None | Some(ProcessStatus::Zombie)))
    });
}

#[test]
fn ctrl_z_stops_the_solution_too() {
    let mut stuck = Stuck::start();
    signal(&stuck.judge, "-TSTP");
    wait_until("all have stopped", || {
        stuck.are_all(|status| status == Some(ProcessStatus::Stop))
    });
    wait_until("all go on", || {
        signal(&stuck.judge, "-CONT");
        stuck.are_all(|status| status != Some(ProcessStatus::Stop))
    });
    signal(&stuck.judge, "-INT");
    assert_eq!(stuck.judge.wait().unwrap().code(), Some(130));
}

#[test]
#[ignore = "takes seconds, in whole runs of the judge"]
fn ctrl_c_ends_the_wait_for_a_locked_record_and_keeps_the_verdict() {
    let folder = Folder::with("a.rs", after("return 9;"));
    let lock = std::fs::File::create(folder.record_path().with_extension("lock")).unwrap();
    lock.lock().unwrap();
    let log = std::fs::File::create(folder.path("log")).unwrap();
    let mut command = folder.kmp_command(&["judge", "28", "a.rs"]);
    let mut judge = command.stdout(log).spawn().unwrap();
    wait_until("a verdict", || folder.read("log").contains("Wrong answer"));
    assert_eq!(folder.record(), kmp_progress::HEADER);
    signal(&judge, "-INT");
    wait_until("its entry", || folder.record().contains("wrong-answer"));
    judge.wait().unwrap();
}

#[test]
#[ignore = "takes seconds, in whole runs of the judge"]
fn watch_follows_a_save_by_renaming_and_a_change_of_the_cases() {
    let folder = Folder::with("a.rs", after("return 9;"));
    let log = std::fs::File::create(folder.path("log")).unwrap();
    folder.write("cases", r#""ab" "b""#);
    let mut command = folder.kmp_command(&["judge", "28", "a.rs", "--watch", "--input", "cases"]);
    let mut judge = command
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
    folder.write("cases", r#""CAPITALS" "b""#);
    wait_until("the new cases", || folder.read("log").contains("limits"));
    signal(&judge, "-INT");
    assert_eq!(judge.wait().unwrap().code(), Some(130));
}
