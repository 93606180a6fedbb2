// Estimates the memory that values hold, as Node would hold it. No browser tells a worker its own.
//
// It errs low, since a solution within the limit must not be taken to be over it.

const SLOT_BYTES = 8;
const OBJECT_BYTES = 16;
const ENTRY_BYTES = 28;
/** Of a container with more values than this, this many stand for all. */
const SAMPLE_SIZE = 256;
const MAX_VISITS = 200_000;
/** Samples are taken of samples only this deep. */
const MAX_DEPTH = 3;
/** A longer array with gaps is kept as a map of the entries that it has. */
const LONGEST_WITH_GAPS = 1 << 25;
/** Of a larger buffer, the part that was never written is taken to cost nothing, as under Node. */
const LARGEST_WHOLE_BUFFER = 1 << 27;

interface Contents {
  bytes: number;
  count: number;
  sample: unknown[];
}

/** A string of up to `sharedLength` characters may be a piece of the input, which costs nothing. */
export function bytesHeldBy(roots: unknown[], sharedLength: number): number {
  const seen = new Set<object>();
  let visits = 0;

  function walk(waiting: unknown[], depth: number): number {
    let total = 0;
    while (waiting.length > 0 && visits++ < MAX_VISITS) {
      const value = waiting.pop();
      if (typeof value === "string" && value.length > sharedLength) total += value.length;
      if (!isObject(value) || seen.has(value)) continue;
      seen.add(value);
      const { bytes, count, sample } = contentsOf(value);
      total += OBJECT_BYTES + bytes;
      const objects = sample.filter(isObject);
      const hasRepeats = new Set(objects).size < objects.length;
      const parts = sample.filter((part) => isObject(part) || typeof part === "string");
      if (count === sample.length || hasRepeats || depth === MAX_DEPTH) {
        waiting.push(...parts);
      } else {
        // The largest may be the only one of its size.
        const sizes = parts.map((part) => walk([part], depth + 1)).sort((a, b) => a - b);
        total += sizes.pop() ?? 0;
        total += (sizes.reduce((sum, size) => sum + size, 0) * count) / sample.length;
      }
    }
    return total;
  }

  // Converting a string makes the engine join the pieces that `+=` left, and so free them.
  for (const root of roots) if (typeof root === "string") Number(root);
  return walk([...roots], 0);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && value !== globalThis;
}

function contentsOf(value: object): Contents {
  if (ArrayBuffer.isView(value)) return { bytes: 0, count: 1, sample: [value.buffer] };
  if (value instanceof ArrayBuffer) return { bytes: bytesInUse(value), count: 0, sample: [] };
  if (value instanceof Map || value instanceof Set) {
    const sample: unknown[] = [];
    for (const each of value.values()) if (sample.push(each) === SAMPLE_SIZE) break;
    return { bytes: ENTRY_BYTES * value.size, count: value.size, sample };
  }
  if (Array.isArray(value)) {
    const [count, sample] = [value.length, evenSample(value)];
    const isSparse = count > LONGEST_WITH_GAPS && sample.includes(undefined);
    return { bytes: isSparse ? 0 : SLOT_BYTES * count, count, sample };
  }
  const keys = Object.keys(value);
  // This calls none of the solution's getters.
  const sample = evenSample(keys).map((key) => Object.getOwnPropertyDescriptor(value, key)?.value);
  return { bytes: SLOT_BYTES * keys.length, count: keys.length, sample };
}

function bytesInUse(buffer: ArrayBuffer): number {
  if (buffer.byteLength <= LARGEST_WHOLE_BUFFER) return buffer.byteLength;
  const sample = evenSample(new Int32Array(buffer, 0, buffer.byteLength >>> 2));
  return (buffer.byteLength * sample.filter(Boolean).length) / sample.length;
}

function evenSample<Item>(items: ArrayLike<Item>): Item[] {
  const sample: Item[] = [];
  const stride = Math.max(1, items.length / SAMPLE_SIZE);
  for (let at = 0; at < items.length; at += stride) sample.push(items[Math.floor(at)]);
  return sample;
}
