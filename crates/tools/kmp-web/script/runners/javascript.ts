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

const evaluate: (code: string) => unknown = eval;

/** The body begins on the first line, so that a stack has the learner's lines. */
function compile(body: string, name: string, parameters = ""): (...values: unknown[]) => unknown {
  return evaluate(`(function (${parameters}) {${body}\n})\n//# sourceURL=${name}`) as () => unknown;
}

function run(order: Order): void {
  const files = new Map(order.files);
  const channel = new Channel(order.goAhead);
  let answered = 0;

  function load(name: string): ((engine: object) => void) | null {
    const module = { exports: null };
    compile(files.get(order.prefix + name) ?? "", name, "module")(module);
    return module.exports;
  }

  function describe(error: unknown, isLoaded: boolean): string {
    if (OUT_OF_MEMORY.test(String(error))) return "memory";
    const stack = String(Reflect.get(Object(error), "stack"));
    const frames = [...stack.matchAll(/solution0\.js:(\d+)/g)];
    const line = Number(frames.at(isLoaded ? 0 : -1)?.[1] ?? 0);
    const original: number[] | null = JSON.parse(files.get(ORIGINAL_LINES) ?? "null");
    return `crash ${original ? (original[line - 1] ?? 0) : line} ${JSON.stringify(String(error))}`;
  }

  provideGlobals(channel, order.needsNode);
  let cases: string[] | undefined;
  if (!order.isBatch) {
    provideCheckpoints(order, channel, () => {
      cases ??= files.get("cases.kmp")?.split("\n") ?? [];
      return SHARED_LENGTHS * (cases[answered]?.length ?? 0);
    });
  }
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
