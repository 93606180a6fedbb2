//! Any text can be read, and what is read is what a person would see.

use kmp_code::{Blocks, Code, Dialect, Feature, edits, splice};
use pretty_assertions::assert_eq;
use rstest::rstest;

const C: &Dialect = &Dialect::C_FAMILY;
const PYTHON: &Dialect = &Dialect {
    blocks: Blocks::Indented,
    comment: "#",
    end: "",
    and: "and",
    ..Dialect::C_FAMILY
};
const RUST: &Dialect = &Dialect {
    blocks: Blocks::Braced,
    has_lifetimes: true,
    ..Dialect::C_FAMILY
};
const SCRIPT: &Dialect = &Dialect {
    line_break_ends_a_statement: true,
    ..Dialect::C_FAMILY
};

#[rstest]
#[case::power(PYTHON, "M = 10**11 + 9", 100_000_000_009)]
#[case::scientific(C, "const int M = (int)1e9 + 7;", 1_000_000_007)]
#[case::shift(C, "x = h % ((1ULL << 61) - 1);", (1 << 61) - 1)]
#[case::separators(C, "#define M 998'244'353\n", 998_244_353)]
#[case::method(RUST, "let m = 10_u64.pow(9) as u64 + 9;", 1_000_000_009)]
#[case::function(SCRIPT, "const m = BigInt(Math.pow(2, 53) - 111)", (1 << 53) - 111)]
#[case::named(C, "long m = Integer.MAX_VALUE;", (1 << 31) - 1)]
#[case::mask(PYTHON, "h &= 0xFFFFFFFFFF", 1 << 40)]
fn reads_a_modulus(#[case] dialect: &'static Dialect, #[case] source: &str, #[case] modulus: u128) {
    let divisors = Code::read(source, dialect).constants().divisors;
    assert!(divisors.contains(&modulus), "{divisors:?}");
}

#[test]
fn a_factor_stops_where_its_product_does() {
    let constants = Code::read("h = (h * 31 + 1 + c - 96) % 101", PYTHON).constants();
    assert_eq!(
        (constants.factors, constants.divisors),
        ([31].into(), [101].into())
    );
}

#[rstest]
#[case::bare_bodies(
    C,
    "f() { for (;;) while (a) if (b) c(); else d(); e(); }",
    "f() { for (;;){kmp_tick(1); while (a){kmp_tick(1); if (b) c(); else d();}} e(); }"
)]
#[case::not_in_text(
    RUST,
    "fn f<'a>() { g(\"while {\", '{');\nloop { } }",
    "fn f<'a>() { g(\"while {\", '{');\nloop {kmp_tick(2); } }"
)]
#[case::in_the_condition(
    PYTHON,
    "def f():\n  while a or b: c()",
    "def f():\n  while  kmp_tick(2) and (a or b): c()"
)]
fn fuels_each_loop(#[case] dialect: &'static Dialect, #[case] source: &str, #[case] fuelled: &str) {
    assert_eq!(Code::read(source, dialect).fuelled(), fuelled);
}

#[rstest]
#[case::one_too_many(
    C,
    "int f(int n) { return n * 2 + 1; }",
    "int f(int n) { return n * 2; }"
)]
#[case::loop_for_if(C, "f(int j) { if (j > 0) j--; }", "f(int j) { while (j > 0) j--; }")]
#[case::into_a_bare_body(
    C,
    "f(int j) {\n  if (j > 0)\n    g();\n  h();\n}",
    "f(int j) {\n  if (j > 0) {\n    g();\n    h();\n  }\n}"
)]
#[case::out_of_a_block(
    PYTHON,
    "def f(j):\n\tif j:\n\t\tg()\n\t\th()  # 注\n\tk()\n",
    "def f(j):\n\tif j:\n\t\tg()\n\th()\n\tk()\n"
)]
#[case::guard(
    PYTHON,
    "def f(s, j):\n  while s[j]: j += 1",
    "def f(s, j):\n  while j < s.length and s[j]: j += 1"
)]
#[case::in_a_helper(
    SCRIPT,
    "const g = (a) => {\n  return a < 9\n}\nfunction f() { return g(1) }",
    "const g = (a) => {\n  return a <= 9\n}\nfunction f() { return g(1) }"
)]
fn offers_the_edit(#[case] dialect: &'static Dialect, #[case] source: &str, #[case] mended: &str) {
    let all = Vec::from_iter(
        edits::all(&Code::read(source, dialect), &["f"])
            .iter()
            .map(|edit| edit.apply(source)),
    );
    assert!(all.iter().any(|edited| edited == mended), "{all:#?}");
}

#[test]
fn leaves_alone_what_the_method_never_calls() {
    let source = "int f() { return 1; }\nint unused() { return 2; }";
    let all = edits::all(&Code::read(source, C), &["f"]);
    assert!(!all.is_empty() && all.iter().all(|edit| edit.line == 1));
}

#[rstest]
#[case::fallback_under_if("t[i] = j\nif a: j = t[j - 1]", Feature::FallbackUnderIf, true)]
#[case::fallback_in_a_loop("t[i] = j\nwhile a: j = t[j - 1]", Feature::FallbackUnderIf, false)]
#[case::join("len(a); s = a + b", Feature::Join, true)]
#[case::sum_of_lengths("n = len(a) + len(b)", Feature::Join, false)]
#[case::hash("for c in s: h = h * 31 + c", Feature::Hash, true)]
#[case::new_table("for c in s: t = [0] * n", Feature::Hash, false)]
fn sees_a_sign(#[case] source: &str, #[case] sign: Feature, #[case] shows: bool) {
    assert_eq!(Code::read(source, PYTHON).shows(sign), shows);
}

#[rstest]
#[case::with_prose("看:\n```py\nx\n```\nbye", Some("    \n     \nx\n   \n   "))]
#[case::in_a_docstring("\"\"\"\n```\nx\n```\n\"\"\"", None)]
fn takes_off_a_fence(#[case] source: &str, #[case] code: Option<&str>) {
    assert_eq!(splice::unfenced(source).as_deref(), code);
}

#[test]
fn survives_any_cut_of_a_file_in_any_language() {
    let source = "#define é 1\ndef f(s, t):\n  fn f<'a>(x) { for (int i = 0; i < n; ++i) while (j && s[i] != \"世\") j = t[j - 1];\n  \
                  else if x: t[i] = -1 } return a.size() % (1 << 3) ? b : c /* ' */ `";
    for dialect in [C, PYTHON, RUST, SCRIPT] {
        for (cut, letter) in source.char_indices() {
            let holed = [&source[..cut], &source[cut + letter.len_utf8()..]].concat();
            for part in [&source[..cut], &source[cut..], &holed] {
                let code = Code::read(part, dialect);
                assert_eq!(code.fuelled().lines().count(), part.lines().count());
                let _ = (
                    edits::all(&code, &["f"]),
                    code.constants(),
                    code.superseded(),
                    code.rename_top_level("_"),
                );
                let _ = [
                    Feature::Hash,
                    Feature::Join,
                    Feature::SharesItsLength,
                    Feature::ResetInLoop,
                    Feature::CountsFromZero,
                ]
                .map(|sign| code.shows(sign));
            }
        }
        assert!(
            Code::read(&"if (a) {(".repeat(20_000), dialect)
                .statements
                .len()
                > 1
        );
    }
}
