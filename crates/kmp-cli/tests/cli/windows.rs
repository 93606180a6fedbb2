//! What differs on Windows: paths, the console, and how processes are measured and ended.

use std::os::windows::process::CommandExt;

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::Value;

use crate::support::*;

/// Its own console, with no window, so that Ctrl-C does not reach the tests.
const CREATE_NO_WINDOW: u32 = 0x0800_0000;
const FILE: &str = "我的 题解.py";

/// In a folder, and with a temporary folder, that have a space and Chinese in their names.
fn judge(source: &str, flags: &[&str]) -> Value {
    let folder = Folder::new();
    let (home, temporary) = (folder.path("力扣 练习"), folder.path("临时 文件"));
    for inner in [&home, &temporary] {
        std::fs::create_dir(inner).unwrap();
    }
    let file = home.join(FILE);
    std::fs::write(&file, source.replace('\n', "\r\n")).unwrap();
    let arguments = [&["judge", "28", file.to_str().unwrap(), "--json"], flags].concat();
    let ran = run(folder.kmp_command(&arguments).env("TMP", &temporary));
    assert_eq!(temporary.read_dir().unwrap().count(), 0, "{ran:#?}");
    serde_json::from_str(&ran.stdout).unwrap_or_else(|_| panic!("{ran:#?}"))
}

fn with_body(body: &str) -> String {
    format!("class Solution:\n    def strStr(self, haystack, needle):\n        {body}\n")
}

#[test]
fn solves_and_traces_chinese_text() {
    assert_eq!(kmp(&["solve", "28", "上海自来水", "自来"]).ok().trim(), "2");
    assert_contains(&kmp(&["trace", "28", "上海自来水", "自来"]).ok(), "自");
}

#[rstest]
#[case("return haystack.find(needle)", "accepted")]
#[case("return 0", "wrong-answer")]
#[case("return haystack[99]", "runtime-error")]
#[case("while True: pass", "time-limit")]
#[case("return [b'a' * 2**24 for _ in count()]", "memory-limit")]
#[case("return -", "compile-error")]
#[ignore = "needs Python"]
fn gives_each_verdict(#[case] body: &str, #[case] verdict: &str) {
    assert_eq!(judge(&with_body(body), &[])["verdict"], verdict);
}

#[test]
#[ignore = "needs Python"]
fn gives_a_cause_and_a_repair() {
    let right = kmp(&["export", "28", "--lang", "python"]).ok();
    let report = judge(&right.replace("while border", "if border"), &["--hint"]);
    assert_eq!(report["cause"]["kind"], "table", "{report}");
    let repaired = report["repair"]["source"].as_str().unwrap();
    assert_eq!(repaired.replace('\r', ""), right);
}

#[test]
#[ignore = "needs Python"]
fn ctrl_c_leaves_no_process_and_no_file() {
    let (folder, temporary) = (Folder::new(), Folder::new());
    // The solution and its child ignore Ctrl-C, so that only the judge can end them.
    let statements = [
        "import ctypes, os, signal, subprocess, sys, time".into(),
        "ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)".into(),
        "child = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(100)'], \
         creationflags=subprocess.CREATE_NEW_PROCESS_GROUP)"
            .into(),
        format!(
            "print(os.getpid(), child.pid, file=open({:?}, 'w'), flush=True)",
            folder.path("pids")
        ),
        "os.kill(0, signal.CTRL_C_EVENT)".into(),
        "time.sleep(100)".to_string(),
    ];
    folder.write(FILE, with_body(&statements.join("; ")));
    let mut command = folder.kmp_command(&["judge", "28", FILE, "--time-limit", "100"]);
    let ran = run(command
        .env("TMP", temporary.path(""))
        .creation_flags(CREATE_NO_WINDOW));
    assert_eq!((ran.code, temporary.file_count()), (130, 0), "{ran:#?}");
    let pids = folder.read("pids");
    wait_until("all have ended", || {
        let mut system = sysinfo::System::new();
        system.refresh_processes(sysinfo::ProcessesToUpdate::All, true);
        pids.split_whitespace()
            .all(|pid| system.process(pid.parse().unwrap()).is_none())
    });
}
