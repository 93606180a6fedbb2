//! The files that TypeScript's compiler is given, with the options that LeetCode has.

use serde_json::json;

use crate::languages::javascript::packages;
use crate::sources::Sources;

/// Node's own declarations may not be installed, and the browser's take a second to read.
const GLOBALS: &str = "\
declare var console: any, process: any, require: any, performance: any, Buffer: any,
    structuredClone: any, TextEncoder: any, TextDecoder: any;
declare class ListNode {
    val: number;
    next: ListNode | null;
    constructor(val?: number, next?: ListNode | null);
}
declare class TreeNode {
    val: number;
    left: TreeNode | null;
    right: TreeNode | null;
    constructor(val?: number, left?: TreeNode | null, right?: TreeNode | null);
}
";

/// Each file's name and text: the solutions, our declarations, and `tsconfig.json`.
pub fn project(sources: &Sources) -> Vec<(String, String)> {
    let solution = |(index, _)| (sources.file_name(index), sources.source(index, Vec::new()));
    let mut files: Vec<_> = sources.files().map(solution).collect();
    files.push((
        sources.own("kmp_globals.d.ts"),
        [GLOBALS, &packages::declarations()].concat(),
    ));
    // As a module, a file may declare a name that is also global.
    let mut options = json!({
        "target": "es2022", "module": "commonjs", "moduleDetection": "force", "types": [], "pretty": false,
        "skipLibCheck": true, "strict": false, "alwaysStrict": true, "strictBindCallApply": true, "strictFunctionTypes": true,
    });
    if sources.is_batch() {
        // With no library there is nothing to check against, and the files are only translated.
        options["noLib"] = true.into();
    } else {
        (options["lib"], options["sourceMap"]) = (json!(["esnext"]), true.into());
    }
    let names: Vec<_> = files.iter().map(|(name, _)| name).collect();
    let configuration = json!({ "compilerOptions": options, "files": names });
    files.push(("tsconfig.json".into(), configuration.to_string()));
    files
}
