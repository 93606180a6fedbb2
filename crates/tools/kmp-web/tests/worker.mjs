// Runs the judge's own Python driver in Pyodide, and posts each reply.

import { loadPyodide } from "./pyodide.mjs";

const SERVE = `
import runpy, sys
class Replies:
    def write(self, line): post(line.decode())
sys.argv = [driver, *args]
runpy.run_path(driver)["serve"](Replies())
`;

const pyodide = await loadPyodide();
onmessage = ({ data: { files, args } }) => {
  for (const [name, text] of files) pyodide.FS.writeFile(name, text);
  const [driver] = files.find(([name]) => name.endsWith("driver.py"));
  const post = (line) => postMessage(line);
  pyodide.runPython(SERVE, { globals: pyodide.toPy({ driver, args, post }) });
};
postMessage("started");
