//! Python. The driver compiles and loads the file.

use anyhow::Result;

use super::{Build, Job, Language, camel_case, parameters};
use crate::problems::Problem;

pub const PYTHON: Language = Language {
    name: "python",
    endings: &["py", "python3"],
    copy_name: "solution.py",
    comment: "#",
    skeleton: |problem| {
        format!(
            "class Solution:\n    {}\n        raise NotImplementedError\n",
            signature(problem)
        )
    },
    build,
};

/// Prints the interpreter itself, which starts sooner than a version manager's shim.
const PROBE: &str = "import sys; assert sys.version_info >= (3, 8); sys.stdout.buffer.write(sys.executable.encode())";

fn signature(problem: &Problem) -> String {
    let parameters = parameters(problem, |name| format!("{name}: str"));
    let returns = problem.returns.pick("int", "bool", "str");
    format!(
        "def {}(self, {parameters}) -> {returns}:",
        camel_case(problem.method)
    )
}

fn build(job: &Job) -> Result<Build> {
    let advice = "install Python 3.8 or later, from https://www.python.org or your package manager";
    let (_, python) = job.find_tool(&["python3", "python"], &["-I", "-c", PROBE], advice)?;
    job.write(PYTHON.copy_name, job.source)?;
    job.write("driver.py", include_str!("drivers/driver.py"))?;
    let names = format!("{},{}", camel_case(job.problem.method), job.problem.method);
    let (lacks_method, needs_more) = (
        super::lacks_method(&signature(job.problem)),
        super::NEEDS_MORE,
    );
    let arguments = [
        "-I",
        "-B",
        "-u",
        "-X",
        "utf8",
        "driver.py",
        &names,
        &lacks_method,
        needs_more,
    ];
    Ok(Build::ready(job.program(python.into(), &arguments)))
}
