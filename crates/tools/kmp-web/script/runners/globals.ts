// What a solution finds around it under LeetCode's Node, as far as a browser can give it.

import type { Channel } from "./channel";
import { PACKAGES } from "./libraries";

export function provideGlobals(channel: Channel, needsNode: string): void {
  /** A solution that calls any other part of it may be right, and so gets no verdict. */
  function partOf(name: string, provided: object = lacking(name)): object {
    const get = (_: object, key: string | symbol): unknown =>
      key in provided || typeof key === "symbol"
        ? Reflect.get(provided, key)
        : partOf(`${name}.${key}`);
    return new Proxy(provided, { get });
  }
  /** It is no arrow function, so that `new` can call it too. */
  function lacking(name: string): () => never {
    return function () {
      return channel.stopWith(`missing ${JSON.stringify(needsNode.replace("$0", name))}`);
    };
  }
  const stream = { write: (text: unknown): void => channel.print(String(text)) };
  Object.assign(globalThis, {
    global: globalThis,
    // lodash looks at `binding` and `isBuffer`.
    process: partOf("process", {
      stdout: stream,
      stderr: stream,
      argv: [],
      env: {},
      binding: null,
    }),
    Buffer: partOf("Buffer", { isBuffer: () => false }),
    require(name: string): unknown {
      const plain = name.replace(/^node:|\/strict$/g, "");
      if (plain === "assert") return partOf(plain, assertions());
      if (name.startsWith("node:") || NODE_MODULES.includes(plain)) return partOf(plain);
      if (!Object.hasOwn(PACKAGES, name)) throw new Error(`Cannot find module '${name}'`);
      return PACKAGES[name]();
    },
  });
}

/** What the tests at the end of a file commonly use of Node's `assert`. */
function assertions(): object {
  const ok = (holds: unknown): void => {
    if (!holds) throw Object.assign(new Error("an assertion failed"), { name: "AssertionError" });
  };
  const isEqual = PACKAGES.lodash().isEqual as (one: unknown, other: unknown) => boolean;
  const equal = (one: unknown, other: unknown): void => ok(isEqual(one, other));
  return Object.assign(ok, {
    ok,
    equal,
    strictEqual: equal,
    deepEqual: equal,
    deepStrictEqual: equal,
  });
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
