//! A Mac's tools, imitated on Linux with what their sources and bug reports say that they do.

use pretty_assertions::assert_eq;
use rstest::rstest;

use super::machines::judge_with;
use super::*;

/// A current clang and libc++, which call themselves Apple's clang 17. What they build complains of
/// the allocator, and is symbolized with no inlined frames. With `HANGS` set, a program with
/// AddressSanitizer adds a line to that file, and hangs.
const APPLE_CLANG: &str = r#"
case "$*" in *-dM*)
    clang++-libcxx "$@" | sed 's/__clang_major__ .*/__clang_major__ 17/'
    printf '#define __APPLE__ 1\n#define __apple_build_version__ 17000013\n'; exit;;
esac
clang++-libcxx "$@" || exit
case "$*" in *"-o probe"*) program=probe;; *"-o judged"*) program=judged;; *) exit;; esac
case "$*" in *-fsanitize=address*) hang='[ -z "$HANGS" ] || { echo >>"$HANGS"; sleep 100; }';; esac
mv $program $program.real
printf '%s\n' '#!/bin/sh' "$hang" '[ "$MallocNanoZone" = 0 ] || echo "malloc: nano zone abandoned" >&2' \
    'export ASAN_OPTIONS=$ASAN_OPTIONS:symbolize_inline_frames=0 UBSAN_OPTIONS=$UBSAN_OPTIONS:symbolize_inline_frames=0' \
    'exec "$0.real" "$@"' >$program
chmod +x $program"#;
/// What `/usr/bin/javac` says where no JDK is registered.
const NO_JAVA: &str =
    "echo 'The operation couldn’t be completed. Unable to locate a Java Runtime.' >&2; exit 1";

fn cpp_ending_with(last_line: &str) -> String {
    let source = patched(&model("28", "cpp"), "return -1;", last_line);
    format!("#include <bits/stdc++.h>\n{source}")
}

#[rstest]
#[case::right("return -1;", &["Accepted"])]
#[case::wrong("return 0;", &["Wrong answer"])]
#[case::past_the_end("return table[m];", &["index out of bounds", ": return table[m];"])]
#[case::exception("return needle.at(9);", &["out_of_range", ": return needle.at(9);"])]
#[case::unknown_name("return std::nonesuch(1);", &["Compile error"])]
#[ignore = "needs a current clang with libc++, as clang++-libcxx"]
fn cpp_gets_its_verdict_and_line_and_no_noise(#[case] last_line: &str, #[case] says: &[&str]) {
    let source = cpp_ending_with(last_line);
    let ran = judge_with(&[("c++", APPLE_CLANG)], "a.cpp", &source, |command, _| {
        command
    });
    for part in says {
        assert_contains(&ran.stdout, part);
    }
    for noise in ["nano zone", "LeetCode has clang"] {
        assert!(!ran.stdout.contains(noise), "{ran:#?}");
    }
    assert_eq!(ran.stderr, "");
}

#[test]
#[ignore = "needs a current clang with libc++, as clang++-libcxx"]
fn a_clang_that_is_configured_with_linker_flags_gets_a_precompiled_header() {
    let folder = Folder::with("a.cpp", cpp_ending_with("return 0;"));
    let mut command = folder.kmp_command(&["judge", "28", "a.cpp"]);
    command.env("CXX", "clang++-libcxx -Wl,-rpath,/nowhere");
    let ran = run(command.env("XDG_CACHE_HOME", folder.path("cache")));
    assert_contains(&ran.stdout, "Wrong answer");
    let mut kept = folder.path("cache/kmp").read_dir().unwrap();
    assert!(kept.any(|entry| entry.unwrap().path().join("prelude.hpp.pch").exists()));
}

#[test]
#[ignore = "needs a current clang with libc++, as clang++-libcxx"]
fn a_sanitizer_that_hangs_is_tried_twice_and_the_other_goes_on() {
    let folder = Folder::with("script", format!("#!/bin/sh\n{APPLE_CLANG}"));
    run(&mut folder.command("install", &["script", "c++"])).ok();
    for (last_line, says) in [
        ("return INT_MAX + m;", "signed integer overflow"),
        ("return table[m];", "index out of bounds"),
        ("return m / (m - m);", "division by zero"),
    ] {
        folder.write("a.cpp", cpp_ending_with(last_line));
        let mut command = folder.kmp_command(&["judge", "28", "a.cpp"]);
        let paths = [
            ("CXX", "c++"),
            ("HANGS", "hangs"),
            ("XDG_CACHE_HOME", "cache"),
        ];
        let ran = run(command.envs(paths.map(|(name, path)| (name, folder.path(path)))));
        assert_contains(&ran.stderr, "no working AddressSanitizer");
        assert_contains(&ran.stdout, says);
        assert_contains(&ran.stdout, &format!(": {last_line}"));
    }
    assert_eq!(folder.read("hangs"), "\n\n");
}

#[test]
#[ignore = "needs a C compiler for Arm, and qemu"]
fn a_trap_on_arm_has_its_line() {
    // The sanitizer's probe is replaced, since on a busy machine qemu starts it too slowly.
    let for_arm = r#"aarch64-linux-gnu-gcc "$@" || exit
        case "$*" in *"-o probe"*) echo '#!/bin/sh' >probe; exit;; *"-o judged"*) ;; *) exit;; esac
        mv judged judged.real
        printf '#!/bin/sh\nexec qemu-aarch64 -L /usr/aarch64-linux-gnu "$0.real" "$@"' >judged; chmod +x judged"#;
    let source = "int strStr(char* haystack, char* needle) {\n    __builtin_trap();\n}";
    let ran = judge_with(&[("cc", for_arm)], "a.c", source, |command, _| {
        command.env_remove("CC")
    });
    assert_contains(&ran.stdout, "AddressSanitizer: TRAP");
    assert_contains(&ran.stdout, "a.c:2: ");
}

#[test]
#[ignore = "needs Python"]
fn python_needs_no_clock_for_threads() {
    let ran = judge_with(&[], "a.py", &model("28", "py"), |command, folder| {
        folder.write(
            "sitecustomize.py",
            "import time\ndel time.thread_time_ns, time.thread_time",
        );
        command.env("PYTHONPATH", folder.path(""))
    });
    assert_contains(&ran.ok(), "Accepted");
}

#[test]
#[ignore = "needs a JDK"]
fn homebrews_jdk_is_found_off_the_path() {
    let javac = run(&mut Folder::new().command("sh", &["-c", "realpath $(command -v javac)"])).ok();
    let jdk = std::path::Path::new(javac.trim())
        .ancestors()
        .nth(2)
        .unwrap();
    let ran = judge_with(
        &[("javac", NO_JAVA)],
        "a.java",
        &model("28", "java"),
        |command, folder| {
            std::fs::create_dir(folder.path("opt")).unwrap();
            run(folder.command("ln", &["-s"]).arg(jdk).arg("opt/openjdk@21")).ok();
            let only_the_stub = folder.path("");
            command
                .env("PATH", &only_the_stub)
                .env("HOMEBREW_PREFIX", &only_the_stub)
                .env_remove("JAVA_HOME")
        },
    );
    assert_contains(&ran.ok(), "Accepted");
}

#[test]
#[ignore = "needs a machine with no Homebrew"]
fn with_no_jdk_the_stubs_words_are_no_verdict() {
    let ran = judge_with(
        &[("javac", NO_JAVA)],
        "a.java",
        &model("28", "java"),
        |command, folder| command.env("PATH", folder.path("")).env_remove("JAVA_HOME"),
    );
    ran.assert_refused("install a JDK");
}
