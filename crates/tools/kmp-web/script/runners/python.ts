// Runs the judge's Python driver in Pyodide, as often as it is asked.
//
// Starting Pyodide takes seconds, so its memory is copied once and put back before each run. That
// leaves nothing of the run before, and resets an interpreter that was stopped or ran out of stack.
// For it to hold, Python and JavaScript share no object: they meet only in files.

import { loadPyodide, type PyodideAPI } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { Channel, nextStride, now, post, Stopped } from "./channel";
import type { Order, PythonParts } from "./messages";
import setUp from "./set_up.py";

/** Pyodide does not promise these. Its version is locked. */
interface Emscripten {
  HEAPU8: Uint8Array;
  memory: WebAssembly.Memory;
  stackSave(): number;
  stackRestore(pointer: number): void;
  stringToNewUTF8(text: string): number;
  _sbrk(increment: number): number;
  _PyRun_SimpleString(code: number): number;
  _PyThreadState_Get(): number;
  _PyUnstable_ThreadState_SetStackProtection(thread: number, start: number, size: number): number;
  _PyUnstable_ThreadState_ResetStackProtection(thread: number): void;
}

const MIB = 1 << 20;
const PAGE_BYTES = 1 << 16;
/** Emscripten asks for up to this much more memory than it needs. */
const OVERGROWTH_MIB = 96;
/** Memory never shrinks, so a runner that has this much is not kept for long. */
const BLOATED_MIB = 256;
/**
 * Python cannot see the browser's stack, so it is told that its own is this small. Near the end of its
 * stack it puts off freeing the rest of a chain of objects (CPython's "trashcan"), and does not
 * recurse further. With 64 KiB the browser's stack ends first, and with 32 KiB nothing is ever freed.
 */
const STACK_BYTES = 48 << 10;
/** Python looks for an interrupt at each digit of a long division, so few of those read the clock. */
const MAX_STRIDE = 64;
/** Their numbers are any that are free. */
const DEVICES = { replies: 200, stack: 201 };
const FOLDER = "/home/pyodide";

class Python {
  private readonly emscripten: Emscripten;
  private readonly snapshot: Uint8Array;
  private readonly stackPointer: number;
  private readonly thread: number;
  private readonly openFiles: number;
  private readonly decoder = new TextDecoder();
  // These two are of the present run.
  private order!: Order;
  private channel!: Channel;

  constructor(private readonly pyodide: PyodideAPI) {
    this.emscripten = Reflect.get(pyodide, "_module") as Emscripten;
    if (!this.execute(setUp)) throw new Error("Python could not be set up");
    this.connect();
    this.snapshot = this.emscripten.HEAPU8.slice(0, this.emscripten._sbrk(0));
    this.stackPointer = this.emscripten.stackSave();
    this.thread = this.emscripten._PyThreadState_Get();
    this.openFiles = pyodide.FS.streams.length;
  }

  run(order: Order): void {
    this.order = order;
    this.channel = new Channel(order.stopToken, () =>
      post({ kind: "memory", mib: this.usedMib() }),
    );
    let [status, isReusable] = ["exit status: 0", true];
    try {
      const { prefix, args } = order;
      for (const [name, text] of order.files) this.pyodide.FS.writeFile(name, text);
      this.pyodide.FS.writeFile("order.json", JSON.stringify({ prefix, args }));
      this.execute("serve()");
    } catch (error) {
      const isOverflow = error instanceof RangeError || String(error).startsWith("InternalError");
      if (isOverflow) this.channel.end(`crash 0 ${JSON.stringify(String(error))}`);
      status = String(Reflect.get(Object(error), "message"));
      isReusable = isOverflow || error instanceof Stopped;
    }
    const isBloated = this.emscripten.HEAPU8.length > BLOATED_MIB * MIB;
    const next = !isReusable ? "replace" : isBloated ? "reuse-briefly" : "reuse";
    post({ kind: "exit", status, next });
    if (isReusable) this.restore();
  }

  /** Gives Python its streams, its limit on memory, and a way to be stopped. */
  private connect(): void {
    const { pyodide, decoder } = this;
    const print = (bytes: Uint8Array): number => {
      this.channel.print(decoder.decode(bytes));
      return bytes.length;
    };
    pyodide.setStdin({ stdin: () => null });
    pyodide.setStdout({ write: print });
    pyodide.setStderr({ write: print });

    this.addDevice("replies", (line) => this.channel.reply(line));
    this.addDevice("stack", (size) => this.setStack(size === "small"));
    this.stopWhenAsked();
    this.limitMemory();
  }

  /** A file in /dev, which hands on each text that is written to it. */
  private addDevice(name: keyof typeof DEVICES, onWrite: (text: string) => void): void {
    const { FS } = this.pyodide;
    const device = FS.makedev(DEVICES[name], 0);
    const write = (_: unknown, heap: Int8Array, start: number, length: number): number => {
      onWrite(this.decoder.decode(heap.subarray(start, start + length)));
      return length;
    };
    FS.registerDevice(device, { write } as never);
    FS.mkdev(`/dev/${name}`, device);
  }

  private limitMemory(): void {
    const { memory } = this.emscripten;
    const grow = memory.grow.bind(memory);
    memory.grow = (pages: number): number => {
      const wanted = memory.buffer.byteLength + pages * PAGE_BYTES - this.snapshot.length;
      if (wanted / MIB > this.order.memoryLimitMib + OVERGROWTH_MIB)
        this.channel.stopWith("memory");
      try {
        return grow(pages);
      } catch {
        return this.channel.stopWith(`missing ${JSON.stringify(this.order.memoryRefused)}`);
      }
    };
  }

  /** Python reads this property to look for an interrupt. What it throws, no `except` can catch. */
  private stopWhenAsked(): void {
    let [left, stride, seenAt] = [0, 0, 0];
    const get = (): void => {
      if (--left >= 0) return;
      const time = now();
      if (this.channel.isStopped(time)) throw new Stopped();
      left = stride = nextStride(stride, time - seenAt, MAX_STRIDE);
      seenAt = time;
    };
    this.pyodide.setInterruptBuffer(new Int32Array(1));
    Object.defineProperty(this.emscripten, "Py_EmscriptenSignalBuffer", { get });
  }

  private setStack(isSmall: boolean): void {
    const { emscripten, thread } = this;
    if (!isSmall) return emscripten._PyUnstable_ThreadState_ResetStackProtection(thread);
    const start = this.stackPointer - STACK_BYTES;
    emscripten._PyUnstable_ThreadState_SetStackProtection(thread, start, STACK_BYTES);
  }

  private execute(code: string): boolean {
    return this.emscripten._PyRun_SimpleString(this.emscripten.stringToNewUTF8(code)) === 0;
  }

  private usedMib(): number {
    return Math.floor((this.emscripten._sbrk(0) - this.snapshot.length) / MIB);
  }

  private restore(): void {
    const { FS } = this.pyodide;
    for (const stream of FS.streams.slice(this.openFiles)) if (stream) FS.close(stream);
    FS.chdir(FOLDER);
    for (const name of FS.readdir(".")) if (!FS.isDir(FS.lstat(name).mode)) FS.unlink(name);
    this.emscripten.HEAPU8.set(this.snapshot);
    this.emscripten.stackRestore(this.stackPointer);
  }
}

/** Pyodide is given what the judge has fetched and compiled, once for all its runners. */
async function start(parts: PythonParts): Promise<Python> {
  const { interpreter: module, standardLibrary, sortedContainers } = parts;
  globalThis.fetch = async () => new Response(standardLibrary);
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  const pyodide = await loadPyodide({
    createPyodideModule,
    indexURL: `${location.origin}/`,
    lockFileContents: { info: PYODIDE_INFO, packages: {} },
    jsglobals: {},
  });
  const wheel = new Uint8Array(await sortedContainers.arrayBuffer());
  pyodide.FS.writeFile("/lib/sortedcontainers.whl", wheel);
  return new Python(pyodide);
}

onmessage = async ({ data: parts }: MessageEvent<PythonParts>) => {
  try {
    const python = await start(parts);
    onmessage = ({ data }: MessageEvent<Order>) => python.run(data);
    post({ kind: "ready" });
  } catch (error) {
    post({ kind: "broken", error: String(error) });
  }
};
