// What a solution finds around it under LeetCode's Node, as far as a browser can give it.

import { type Channel, Stopped } from "./channel";
import { PACKAGES } from "./libraries";
import { CLASSES } from "./library-names";

export function provideGlobals(channel: Channel, needsNode: string): void {
  provideLazily("_", PACKAGES.lodash);
  for (const [name, classes] of Object.entries(CLASSES)) {
    const load = PACKAGES[`@datastructures-js/${name}`];
    for (const each of classes) provideLazily(each, () => load()[each]);
  }
  provideLazily("Buffer", () => {
    channel.stopWith(`missing ${JSON.stringify(needsNode.replace("$0", "Buffer"))}\n`);
    throw new Stopped();
  });
  const stream = { write: (text: unknown): void => channel.print(String(text)) };
  Object.assign(globalThis, {
    global: globalThis,
    process: { stdout: stream, stderr: stream, argv: [], env: {} },
    require(name: string): unknown {
      if (!Object.hasOwn(PACKAGES, name)) throw new Error(`Cannot find module '${name}'`);
      return PACKAGES[name]();
    },
  });
}

/** The solution may assign to the name, as to any other. */
function provideLazily(name: string, get: () => unknown): void {
  const set = (value: unknown): void => {
    Object.defineProperty(globalThis, name, { value, writable: true });
  };
  Object.defineProperty(globalThis, name, { get, set, configurable: true });
}

/** Near enough to what `console.log` prints. */
export function format(value: unknown): string {
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  const plain = (_: string, part: unknown): unknown => {
    const isIterable = typeof part === "object" && part !== null && Symbol.iterator in part;
    if (isIterable) return Array.from(part as Iterable<unknown>);
    const hasNoJson = typeof part === "bigint" || part === undefined || Number.isNaN(part);
    return hasNoJson ? String(part) : part;
  };
  try {
    return JSON.stringify(value, plain);
  } catch {
    return Object.prototype.toString.call(value);
  }
}
