//! `kmp-code`, with each language's real grammar and query.

use kmp_code::analysis::Constants;
use kmp_code::transform::{apply, call_counter, step_counter};
use kmp_code::{Kind, SourceFile, mutate};
use kmp_problems::PROBLEMS;
use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::analyze::features::Features;
use crate::languages;

fn parse(language: &str, source: &str) -> SourceFile {
    languages::named(language).unwrap().parse(source)
}

/// Those of the function `f`.
fn mutants(file: &SourceFile) -> Vec<String> {
    let entry = file
        .all(Kind::Function)
        .find(|function| function.name() == "f");
    let mutations = entry.into_iter().flat_map(mutate::mutations);
    mutations
        .map(|mutation| mutation.apply(file.text()))
        .collect()
}

#[rstest]
#[case::power("py", "M = 10**11 + 9", 100_000_000_009)]
#[case::scientific("cpp", "const int M = (int)1e9 + 7;", 1_000_000_007)]
#[case::shift("c", "int x = h % ((1ULL << 61) - 1);", (1 << 61) - 1)]
#[case::separators("cpp", "#define M 998'244'353\n", 998_244_353)]
#[case::method("rs", "fn f() { let m = 10_u64.pow(9) as u64 + 9; }", 1_000_000_009)]
#[case::function("js", "const m = BigInt(Math.pow(2, 53) - 111)", (1 << 53) - 111)]
#[case::named("java", "class A { long m = Integer.MAX_VALUE; }", (1 << 31) - 1)]
#[case::mask("py", "h &= 0xFFFFFFFFFF", 1 << 40)]
#[case::typed("go", "const m = int64(1e9) + 7\n", 1_000_000_007)]
fn reads_a_modulus(#[case] language: &str, #[case] source: &str, #[case] modulus: u128) {
    let divisors = Constants::of(&parse(language, source)).divisors;
    assert!(divisors.contains(&modulus), "{divisors:?}");
}

#[test]
fn a_named_constant_is_what_it_is_used_as() {
    let constants = Constants::of(&parse("py", "B = 31\nh = (h * B + 1 + c - 96) % 101"));
    assert_eq!(
        (constants.factors, constants.divisors),
        ([31].into(), [101].into())
    );
}

#[rstest]
#[case::python("py", "a = 'sep' + \"#\"", &["#", "sep"])]
#[case::interpolated("py", "a = f'({b},x)'", &["(", ",x)"])]
#[case::characters("java", "class A { char c = 'z'; }", &["z"])]
#[case::bytes("rs", "fn f() { g(b'z', \"$\"); }", &["$", "z"])]
#[case::not_comments("js", "// 'no'\nf('yes')", &["yes"])]
fn reads_strings(#[case] language: &str, #[case] source: &str, #[case] expected: &[&str]) {
    let strings = Constants::of(&parse(language, source)).strings;
    assert_eq!(Vec::from_iter(strings), expected);
}

#[rstest]
#[case::comprehension(
    "py",
    "a = any(x for x in b if x)",
    "a = any(x for x in b if not k_step(1) if x)"
)]
#[case::recursion(
    "c",
    "int f(int n) { return n && f(n - 1); }",
    "int f(int n) {k_step(1); return n && f(n - 1); }"
)]
#[case::callback(
    "js",
    "a.some((x) => { return x; })",
    "a.some((x) => {k_step(1); return x; })"
)]
#[case::not_a_plain_helper("c", "int f() { return g(); }", "int f() { return g(); }")]
fn counts_work_that_is_in_no_loop(
    #[case] language: &str,
    #[case] source: &str,
    #[case] expected: &str,
) {
    let counter = call_counter(&parse(language, source), "k_");
    assert_eq!(apply(source, &counter), expected);
}

#[rstest]
#[case::bare_bodies(
    "c",
    "void f() { for (;;) while (a) if (b) c(); else d(); e(); }",
    "void f() { for (;;) {k_step(1);while (a) {k_step(1);if (b) c(); else d();}} e(); }"
)]
#[case::not_in_text(
    "rs",
    "fn f<'a>() { g(\"while {\", '{');\nloop { } }",
    "fn f<'a>() { g(\"while {\", '{');\nloop {crate::k_judge::step(2); } }"
)]
#[case::blocks_that_the_grammar_lacks(
    "swift",
    "a: while b, let c = d {}\nrepeat { e() } while f",
    "a: while b, let c = d {k_step(1);}\nrepeat {k_step(2); e() } while f"
)]
#[case::indented(
    "py",
    "while a: c()\nfor b in d:\n  if b: e()",
    "while a: k_step(1); c()\nfor b in d:\n  k_step(2)\n  if b: e()"
)]
fn counts_each_loop(#[case] language: &str, #[case] source: &str, #[case] counted: &str) {
    assert_eq!(
        apply(source, &step_counter(&parse(language, source), "k_")),
        counted
    );
}

#[rstest]
#[case::one_too_many(
    "c",
    "int f(int n) { return n * 2 + 1; }",
    "int f(int n) { return n * 2; }"
)]
#[case::loop_for_if(
    "java",
    "void f(int j) { if (j > 0) j--; }",
    "void f(int j) { while (j > 0) j--; }"
)]
#[case::into_a_bare_body(
    "cpp",
    "void f(int j) {\n  if (j > 0)\n    g();\n  h();\n}",
    "void f(int j) {\n  if (j > 0) {\n    g();\n    h();\n  }\n}"
)]
#[case::out_of_a_block(
    "py",
    "def f(j):\n\tif j:\n\t\tg()\n\t\th()  # 注\n\tk()\n",
    "def f(j):\n\tif j:\n\t\tg()\n\th()\n\tk()\n"
)]
#[case::guard(
    "py",
    "def f(s, j):\n  while s[j]: j += 1",
    "def f(s, j):\n  while j < len(s) and s[j]: j += 1"
)]
#[case::in_a_helper(
    "ts",
    "const g = (a) => {\n  return a < 9\n}\nfunction f() { return g(1) }",
    "const g = (a) => {\n  return a <= 9\n}\nfunction f() { return g(1) }"
)]
#[case::own_fix(
    "go",
    "func f(j int) {\n\tj := 0\n}\n",
    "func f(j int) {\n\tj = 0\n}\n"
)]
fn offers_the_mutant(#[case] language: &str, #[case] source: &str, #[case] fixed: &str) {
    let all = mutants(&parse(language, source));
    assert!(all.iter().any(|mutant| mutant == fixed), "{all:#?}");
}

/// Parentheses around each operation.
fn nesting(node: kmp_code::Node) -> String {
    let inside = String::from_iter(node.children().map(nesting));
    match node {
        _ if node.is_token() => node.text().into(),
        _ if node.is_any(&[Kind::Binary, Kind::Unary, Kind::Conditional, Kind::Range]) => {
            format!("({inside})")
        }
        _ => inside,
    }
}

#[rstest]
#[case("j > 0 && c != p[j]", "((j>0)&&(c!=p[j]))")]
#[case("a < b || !f(x) && y", "((a<b)||((!f(x))&&y))")]
#[case("a - t[i] - f(x).count * -t[0]", "((a-t[i])-(f(x).count*(-t[0])))")]
#[case(
    "a > b ? c : d > e ? t[0] : 1 + t[1]",
    "((a>b)?c:((d>e)?t[0]:(1+t[1])))"
)]
#[case("1 + i..<n - t[j + k * 2]", "((1+i)..<(n-t[(j+(k*2))]))")]
fn swifts_operators_are_nested_by_precedence(#[case] expression: &str, #[case] nested: &str) {
    let file = parse("swift", &format!("let x = {expression}"));
    let binding = file.all(Kind::Binding).next().unwrap();
    assert_eq!(
        nesting(binding.part(kmp_code::Part::Value).unwrap()),
        nested
    );
    assert!(
        file.all(Kind::Subscript)
            .all(|node| node.element_access().unwrap().0.is_name())
    );
}

#[test]
fn leaves_alone_what_the_method_never_calls() {
    const UNUSED: &str = "\nint unused() { return 2; }";
    let all = mutants(&parse("c", &format!("int f() {{ return 1; }}{UNUSED}")));
    assert!(!all.is_empty() && all.iter().all(|mutant| mutant.ends_with(UNUSED)));
}

#[rstest]
#[case::fallback_under_if("t = [0]\nif a: j = t[j - 1]", |features: &Features| features.fallbacks_under_if() > 0, true)]
#[case::fallback_in_a_loop("t = [0]\nwhile a: j = t[j - 1]", |features: &Features| features.fallbacks_under_if() > 0, false)]
#[case::join("def f(a, b): len(a); s = a + b", |features: &Features| features.joins_strings(), true)]
#[case::sum_of_lengths("def f(a, b): n = len(a) + len(b)", |features: &Features| features.joins_strings(), false)]
#[case::hash("for c in s: h = h * 31 + c", |features: &Features| features.has_hash(), true)]
#[case::new_table("for c in s: t = [0] * n", |features: &Features| features.has_hash(), false)]
fn sees_a_feature(
    #[case] source: &str,
    #[case] feature: fn(&Features) -> bool,
    #[case] shows: bool,
) {
    assert_eq!(feature(&Features::of(&parse("py", source))), shows);
}

/// Our solution to 28 in each language, with its function renamed to `f`.
fn models() -> impl Iterator<Item = (&'static str, String)> {
    languages::ALL.iter().map(|language| {
        let source = PROBLEMS[0]
            .source(&format!("kmp.{}", language.extensions[0]))
            .unwrap();
        (
            language.name,
            source
                .replace("strStr", "f")
                .replace("StrStr", "f")
                .replace("fn find", "fn f"),
        )
    })
}

#[test]
fn every_language_labels_a_search() {
    for (language, source) in models() {
        let file = parse(language, &source);
        let features = Features::of(&file);
        assert!(
            !file.has_errors()
                && features.has_table()
                && features.has_search_loop()
                && !features.has_hash(),
            "{language}"
        );
        let fallback_with_if = mutants(&file)
            .into_iter()
            .any(|mutant| Features::of(&parse(language, &mutant)).fallbacks_under_if() > 0);
        assert!(
            fallback_with_if && features.fallbacks_under_if() == 0,
            "{language}"
        );
    }
}

#[test]
#[ignore = "a long sweep"]
fn a_damaged_file_keeps_its_text_and_has_each_loop_counted() {
    for (language, source) in models() {
        let cuts = source
            .char_indices()
            .step_by(23)
            .map(|(cut, _)| source.split_at(cut));
        for damaged in cuts
            .flat_map(|(front, back)| [front.into(), format!("{front}é\"{{{back}")])
            .chain(["if (a) {(".repeat(20_000)])
        {
            let file = parse(language, &damaged);
            let counter = step_counter(&file, "k_");
            let counted = apply(&damaged, &counter);
            let mut rest = counted.chars();
            assert!(
                damaged.chars().all(|own| rest.any(|kept| kept == own)),
                "{counted}"
            );
            let has_a_body = |node: &kmp_code::Node| {
                let body = node.part(kmp_code::Part::Body);
                body.is_some_and(|body| !body.text().is_empty())
            };
            let loops = file.all(Kind::Loop).filter(has_a_body).count();
            let calls = counter
                .iter()
                .filter(|edit| edit.text.to_lowercase().contains("step"));
            // A loop whose body is cut off may get a counter, or not.
            let allowed = loops..=file.all(Kind::Loop).count();
            assert!(allowed.contains(&calls.count()), "{counted}");
            assert!(!mutants(&file).contains(&damaged));
        }
    }
}
