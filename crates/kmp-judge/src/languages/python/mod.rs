//! Python. The driver compiles and loads the file.

use std::sync::OnceLock;

use anyhow::{Result, bail};
use kmp_code::splice::{self, insertion};
use kmp_code::{Blocks, Code, Dialect, Kind, Rewrite};
use kmp_values::{Signature, Type};

use crate::compile::context::{self, BuildContext, Built, each_parameter, lacks_method};
use crate::compile::language::{Age, Language};
use crate::preprocess;

pub const PYTHON: Language = Language {
    name: "python",
    extensions: &["py", "python3"],
    dialect: &DIALECT,
    class: Some("class Solution"),
    tree_node: "val, left and right, with None for no child",
    skeleton: |signature| {
        format!(
            "class Solution:\n    {}\n        raise NotImplementedError\n",
            heading(signature)
        )
    },
    build,
    advice: "install Python 3.8 or later, from https://www.python.org or your package manager",
    age: Age {
        signs: &[
            "NameError",
            "AttributeError",
            "SyntaxError",
            "cannot import name",
            "keyword argument",
            "not subscriptable",
        ],
        versions: |job| Some(("Python", interpreter(job).ok()?.version.clone(), "3.11")),
    },
    batch: 200,
    spare_fuel: 0,
};

const DIALECT: Dialect = Dialect {
    blocks: Blocks::Indented,
    comment: "#",
    end: "",
    and: "and",
    or: "or",
    not: "not ",
    truths: ["False", "True"],
    lengths: &["len({})"],
    is_missing: "not {}",
    traps: &[
        Rewrite::new("/", "//", "`/`, which gives a fraction"),
        Rewrite::new("not in", "in", "the opposite of what is meant"),
        Rewrite::new("$a in $b", "$b in $a", "two things exchanged"),
        Rewrite::new("[ : @a ]", "[$a:]", "the wrong end of a slice"),
        Rewrite::new("[ @a : ]", "[:$a]", "the wrong end of a slice"),
        Rewrite::new("in $a :", "in reversed($a):", "the wrong direction"),
        Rewrite::new("[ :: - 1 ]", "", "the wrong direction"),
        Rewrite::new("[ @a : ]", "[$a:][::-1]", "the wrong direction"),
        Rewrite::new(
            "( $a + $b )",
            "($a + $b)[1:-1]",
            "a string that is not trimmed",
        ),
    ],
    ..Dialect::C_FAMILY
};

/// Prints the interpreter itself, which starts sooner than a version manager's shim.
const PROBE: &str = "import sys; assert sys.version_info >= (3, 8); \
                     sys.stdout.buffer.write(('%d.%d ' % sys.version_info[:2] + sys.executable).encode())";
/// Words that only Python 2 knows, beyond the two that the judge makes up for.
const OF_PYTHON_2: [&str; 12] = [
    "has_key",
    "iteritems",
    "itervalues",
    "iterkeys",
    "maxint",
    "unicode",
    "unichr",
    "basestring",
    "izip",
    "imap",
    "ifilter",
    "letters",
];

struct Interpreter {
    path: String,
    version: String,
}

fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Text => "str",
        Type::Integer => "int",
        Type::Boolean => "bool",
        Type::List => "List[int]",
        Type::Tree => "Optional[TreeNode]",
    }
}

fn heading(signature: &Signature) -> String {
    let parameters = each_parameter(signature, ", ", |_, parameter| {
        format!("{}: {}", parameter.name, type_name(parameter.kind))
    });
    format!(
        "def {}(self, {parameters}) -> {}:",
        signature.method,
        type_name(signature.returns)
    )
}

/// On Windows, stubs that only open the Store may come first on the PATH.
fn interpreter(job: &BuildContext) -> Result<&'static Interpreter> {
    static FOUND: OnceLock<Interpreter> = OnceLock::new();
    if let Some(found) = FOUND.get() {
        return Ok(found);
    }
    for tool in context::tools(&["python3", "python", "py"]) {
        if let Ok(Ok(printed)) = job.run(job.command(tool, ["-I", "-c", PROBE]))
            && let Some((version, path)) = printed.split_once(' ')
        {
            return Ok(FOUND.get_or_init(|| Interpreter {
                path: path.into(),
                version: version.into(),
            }));
        }
    }
    crate::run::interrupt::check()?;
    bail!(
        "no working python3, python or py is on the PATH; {}",
        PYTHON.advice
    )
}

fn build(job: &BuildContext) -> Result<Built> {
    let python = interpreter(job)?;
    for (copy, code) in job.codes() {
        job.write(
            &job.copy_name(copy),
            &dedented(job, &code, &as_python_3(job, &code)),
        )?;
    }
    job.write("kmp_driver.py", include_str!("driver.py"))?;
    let (names, lacks_method) = (
        preprocess::method_names(job.signature).join(","),
        lacks_method(&heading(job.signature)),
    );
    let arguments = [
        "-B",
        "-u",
        "-X",
        "utf8",
        "kmp_driver.py",
        &names,
        &job.types(),
        &lacks_method,
        context::NEEDS_MORE,
    ];
    let mut program = job.program(python.path.clone().into(), &arguments);
    let inherited = [
        "PYTHONINSPECT",
        "PYTHONOPTIMIZE",
        "PYTHONWARNINGS",
        "PYTHONDEVMODE",
        "PYTHONTRACEMALLOC",
        "PYTHONVERBOSE",
    ];
    program
        .environment
        .extend(inherited.map(|name| (name, None)));
    Ok(Ok(program))
}

fn dedented(job: &BuildContext, code: &Code, source: &str) -> String {
    let before = code
        .tokens
        .first()
        .map_or("", |first| &code.source[..first.start]);
    let indent = before.rsplit('\n').next().unwrap_or("");
    if !indent.is_empty() && code.keyword(1) != "def" {
        job.note(
            preprocess::KIND,
            "The whole file is indented. LeetCode needs it to begin in the first column.",
        );
    }
    source
        .split_inclusive('\n')
        .map(|line| line.strip_prefix(indent).unwrap_or(line))
        .collect()
}

/// Makes calls of `print` statements, and tells what else may be Python 2. The driver has `xrange`.
fn as_python_3(job: &BuildContext, code: &Code) -> String {
    let statements = code
        .statements
        .iter()
        .skip(1)
        .map(|statement| statement.tokens.clone());
    let prints = statements.filter(|tokens| {
        code.text(tokens.start) == "print"
            && tokens.len() > 1
            && !matches!(code.text(tokens.start + 1), "(" | "=" | ".")
    });
    let calls = Vec::from_iter(prints.flat_map(|tokens| {
        let opening = tokens.start + 1 + usize::from(code.text(tokens.start + 1) == ">>");
        [
            (code.bytes(tokens.start..opening), "print(".into()),
            insertion(code.bytes(tokens).end, ")"),
        ]
    }));
    let is_ours = |word: &str| code.mentions(&[word, "="]) || code.mentions(&["def", word]);
    let is_made_up_for =
        !calls.is_empty() || (code.mentions(&["xrange", "("]) && !is_ours("xrange"));
    let is_of_python_2 = |&at: &usize| {
        let (text, is_call) = (code.text(at), code.text(at + 1) == "(");
        let is_old_name = OF_PYTHON_2.contains(&text)
            && (is_call || matches!(code.text(at.wrapping_sub(2)), "sys" | "string"));
        let is_long =
            (text == "long" && is_call) || (code.is(at, Kind::Number) && text.ends_with('L'));
        let is_old_syntax = (text == "<" && code.text(at + 1) == ">") || text.starts_with('`');
        ((is_old_name || is_long) && !is_ours(text))
            || is_old_syntax
            || (text == "/" && is_made_up_for)
    };
    if let Some(at) = (0..code.tokens.len()).find(is_of_python_2) {
        job.remarks.borrow_mut().excuse = Some(format!(
            "This file is Python 2, and it fails under Python 3, where `{}` is not what it was.\n\
             {}:{}: the judge makes up for `xrange` and `print` alone. Write it for LeetCode's \"Python3\", with `//` to divide.",
            code.text(at),
            job.copy_name(0),
            code.tokens[at].line,
        ));
    } else if is_made_up_for {
        job.note("python-2", "This file is Python 2. It was judged under Python 3, with `xrange` and `print` made up for. On LeetCode, choose \"Python\" and not \"Python3\".");
    } else if code.mentions(&["Solution", "(", "object", ")"]) && code.mentions(&["/"]) {
        job.doubt("python-2", "This looks like LeetCode's starter for Python 2, where `/` rounds down. The judge runs Python 3, where that is `//`.");
    }
    splice::apply(code.source, &calls)
}
