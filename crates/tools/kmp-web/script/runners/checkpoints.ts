// What the checkpoints in a solution's loops call. `judge/checkpoints.ts` puts them there.
//
// They let a run be stopped, and hold it to the memory limit. Without them, endless allocation
// would crash the whole tab.

import { type Channel, nextStride, now, post, Stopped } from "./channel";
import { MAX_CHECKPOINTS, type Order } from "./messages";
import { bytesHeldBy } from "./size";

const MIB = 1 << 20;
/** A loop whose turns are quick reads the clock only once in this many. */
const MAX_STRIDE = 1024;
/** No case fills the memory in less, so a shorter one is not measured. */
const MEASURE_EVERY_MILLISECONDS = 10;
/** Measuring takes at most one part in this many of the time. */
const MEASURING_SHARE = 10;
/** A shorter array is not worth watching as it is filled. */
const MIN_WATCHED_LENGTH = 100;
/** The checkpoint that the callbacks of `map` and `Array.from` share. Loops have those from 1 on. */
const CALLBACKS = 0;

type Callback = (...values: unknown[]) => unknown;

/** Gives a function to call before each file. `sharedLength` is told at `bytesHeldBy`. */
export function provideCheckpoints(
  order: Order,
  channel: Channel,
  sharedLength: () => number,
): () => void {
  const [left, strides] = [new Int32Array(MAX_CHECKPOINTS), new Int32Array(MAX_CHECKPOINTS)];
  const [seenAt, dueAt] = [new Float64Array(MAX_CHECKPOINTS), new Float64Array(MAX_CHECKPOINTS)];
  let held: unknown[] = [];

  function isDue(site: number): boolean {
    const time = now();
    if (channel.isStopped(time)) throw new Stopped();
    left[site] = strides[site] = nextStride(strides[site], time - seenAt[site], MAX_STRIDE);
    seenAt[site] = time;
    return time > Math.max(dueAt[site], channel.caseBeganAt + MEASURE_EVERY_MILLISECONDS);
  }

  function measure(site: number): void {
    const began = now();
    const mib = Math.floor(bytesHeldBy(held, sharedLength()) / MIB);
    held = [];
    dueAt[site] = now() + Math.max(MEASURE_EVERY_MILLISECONDS, MEASURING_SHARE * (now() - began));
    if (mib > 0) post({ kind: "memory", mib });
    if (mib > order.memoryLimitMib) channel.stopWith("memory");
  }

  /** A table that `map` or `Array.from` is filling with rows is in no variable yet. */
  function watched(callback: Callback): Callback {
    const rows: unknown[] = [];
    return function (this: unknown, ...values) {
      const row = callback.apply(this, values);
      if (typeof row === "object") rows.push(row);
      if (rows.length > 0 && --left[CALLBACKS] < 0 && isDue(CALLBACKS)) {
        held = [rows];
        measure(CALLBACKS);
      }
      return row;
    };
  }

  const isWorthWatching = (items: unknown, callback: unknown): boolean =>
    typeof callback === "function" && (items as unknown[])?.length >= MIN_WATCHED_LENGTH;
  const { map } = Array.prototype;
  const { from } = Array;
  Array.prototype.map = function (this: unknown[], callback: Callback, self: unknown) {
    return map.call(this, isWorthWatching(this, callback) ? watched(callback) : callback, self);
  } as typeof map;
  Array.from = function (this: unknown, items: unknown[], callback: Callback, self: unknown) {
    return from.call(
      this,
      items,
      isWorthWatching(items, callback) ? watched(callback) : callback,
      self,
    );
  } as typeof from;

  const { prefix } = order;
  Object.assign(globalThis, {
    [`${prefix}left`]: left,
    [`${prefix}is_due`]: isDue,
    [`${prefix}hold`]: (value: unknown) => held.push(value),
    [`${prefix}measure`]: measure,
  });
  return () => [left, strides, dueAt].forEach((each) => each.fill(0));
}
