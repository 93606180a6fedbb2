// Runs the judge's JavaScript driver, once. A new worker is quick to start, and keeps nothing.

import { Channel, now, post } from "./channel";
import { provideCheckpoints } from "./checkpoints";
import { format, provideGlobals } from "./globals";
import { type Order, ORIGINAL_LINES } from "./messages";

const STACK_FRAMES = 100;
/** What a solution builds from its input, such as `s + s`, is at most this many times as long. */
const SHARED_LENGTHS = 4;
/** As Firefox and WebKit word it, and any engine for one buffer that is too large. */
const OUT_OF_MEMORY = /out of memory|allocation failed|allocation size overflow/i;

type Compiled = (...values: unknown[]) => unknown;
declare function importScripts(address: string): void;

function run(order: Order): void {
  const files = new Map(order.files);
  const channel = new Channel(order.stopToken);
  let answered = 0;
  /** What a stack calls the solution's file. */
  let address = "solution";

  /** Only a script with an address has lines in WebKit's stacks. A batch needs none, and is quicker so. */
  function compile(body: string): Compiled {
    if (order.isBatch) return new Function(body) as Compiled;
    const name = `${order.prefix}compiled`;
    address = URL.createObjectURL(
      new Blob([`${name} = function () {${body}\n}`], { type: "text/javascript" }),
    );
    importScripts(address);
    return Reflect.get(globalThis, name);
  }

  function load(name: string): ((engine: object) => void) | null {
    const module = { exports: null };
    new Function("module", files.get(order.prefix + name) ?? "")(module);
    return module.exports;
  }

  function describe(error: unknown, isLoaded: boolean): string {
    if (OUT_OF_MEMORY.test(String(error))) return "memory";
    const stack = String(Reflect.get(Object(error), "stack"));
    const lines = stack
      .split(`${address}:`)
      .slice(1)
      .map((place) => Number.parseInt(place));
    const line = lines.at(isLoaded ? 0 : -1) ?? 0;
    const original: number[] | null = JSON.parse(files.get(ORIGINAL_LINES) ?? "null");
    return `crash ${original ? (original[line - 1] ?? 0) : line} ${JSON.stringify(String(error))}`;
  }

  provideGlobals(channel, order.needsNode);
  let cases: string[] | undefined;
  const resetCheckpoints = provideCheckpoints(order, channel, () => {
    cases ??= files.get("cases.kmp")?.split("\n") ?? [];
    return SHARED_LENGTHS * (cases[answered]?.length ?? 0);
  });
  load("driver.cjs")?.({
    args: order.args,
    probes: load("probes.cjs"),
    read: (name: string) => files.get(name),
    compile,
    describe,
    clock: () => Math.round(now() * 1e6),
    print: (...values: unknown[]) => channel.print(`${values.map(format).join(" ")}\n`),
    reply(line: string): void {
      if (line.startsWith("answer")) answered++;
      if (line === "load") {
        answered = 0;
        resetCheckpoints();
      }
      channel.reply(`${line}\n`);
    },
  });
}

Reflect.set(Error, "stackTraceLimit", STACK_FRAMES);
addEventListener("message", ({ data }: MessageEvent<Order>) => {
  let status = "exit status: 0";
  try {
    run(data);
  } catch (error) {
    status = String(error);
  }
  post({ kind: "exit", status, next: "replace" });
});
post({ kind: "ready" });
