use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::support::*;

#[rstest]
#[case("28", "str_str", &[(r#""aabaabaafa", "aabaaf""#, "3"), (r#""a", "aa""#, "-1")])]
#[case("459", "repeated_substring_pattern", &[(r#""éé""#, "true"), (r#""ababa""#, "false")])]
#[case("214", "shortest_palindrome", &[(r#""aaba""#, r#""abaaba""#), (r#""""#, r#""""#)])]
#[case("686", "repeated_string_match", &[(r#""ab", "ba""#, "2"), (r#""ab", "aabb""#, "-1")])]
#[case("796", "rotate_string", &[(r#""abcde", "cdeab""#, "true"), (r#""a", "aa""#, "false")])]
#[case("1392", "longest_prefix", &[(r#""ababab""#, r#""abab""#), (r#""aaab""#, r#""""#)])]
#[case("1668", "max_repeating", &[(r#""ababaaba", "aba""#, "2")])]
#[case("1071", "gcd_of_strings", &[(r#""ABABAB", "ABAB""#, r#""AB""#)])]
#[case("1910", "remove_occurrences", &[(r#""aabababa", "aba""#, r#""ba""#)])]
#[ignore = "a long sweep"]
fn every_export_is_formatted_and_runs_as_leetcode_builds_it(
    #[case] problem: &str,
    #[case] method: &str,
    #[case] cases: &[(&str, &str)],
) {
    let checks = String::from_iter(cases.iter().map(|(strings, answer)| {
        let strings = strings.replace(", ", ".into(), ");
        format!("assert_eq!(Solution::{method}({strings}.into()), {answer});\n")
    }));
    for approach in approaches(problem) {
        let export = kmp(&["export", problem, "--approach", &approach]).ok();
        let folder = Folder::with("export.rs", &export);
        run(&mut folder.command("rustfmt", &["--edition", "2024", "export.rs"])).ok();
        assert_eq!(export, folder.read("export.rs"), "{approach}");

        folder.write(
            "main.rs",
            format!("struct Solution;\n{export}\nfn main() {{\n{checks}}}"),
        );
        let flags = ["--edition=2024", "-Copt-level=2", "-Dwarnings", "main.rs"];
        run(&mut folder.command("rustc", &flags)).ok();
        run(&mut folder.command(folder.path("main"), &[])).ok();
    }
}

#[test]
fn kmp_for_28_fits_in_sixty_lines() {
    assert!(kmp(&["export", "28"]).ok().lines().count() <= 60);
}

#[test]
fn says_which_languages_there_are() {
    kmp(&["export", "214", "--lang", "go"]).assert_refused("kmp in rust, python, cpp and java");
    assert!(
        kmp(&["export", "28", "--lang", "py"])
            .ok()
            .starts_with("# 28. Find")
    );
}

#[rstest::rstest]
fn completions_know_the_flags(
    #[values("bash", "zsh", "fish", "powershell", "elvish")] shell: &str,
) {
    assert_contains(&kmp(&["completions", shell]).ok(), "show-fix");
}
