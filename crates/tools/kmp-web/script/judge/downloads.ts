// Fetches the judge's files from beside this script, each once, and counts their bytes.

/** A host that compresses does not tell a file's size, so the build does. */
export type FileName = keyof typeof FILE_SIZES;

const TYPES: Record<string, string> = { js: "text/javascript", wasm: "application/wasm" };
const downloads = new Map<FileName, Promise<Blob>>();
const received = new Map<FileName, number>();

/** A blob has the right type whatever the host said. */
export function download(name: FileName): Promise<Blob> {
  const known = downloads.get(name) ?? fetchCounting(name);
  downloads.set(name, known);
  return known;
}

/** How much of these files has come, from 0 to 1. */
export function shareReceived(names: FileName[]): number {
  const sum = (of: (name: FileName) => number): number =>
    names.reduce((total, name) => total + of(name), 0);
  return sum((name) => received.get(name) ?? 0) / sum((name) => FILE_SIZES[name]);
}

async function fetchCounting(name: FileName): Promise<Blob> {
  const response = await fetch(name);
  if (!response.ok || !response.body) throw new Error(`${name}: ${response.status}`);
  const [reader, chunks] = [response.body.getReader(), [] as BlobPart[]];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    received.set(name, (received.get(name) ?? 0) + chunk.value.length);
  }
  return new Blob(chunks, { type: TYPES[name.split(".").at(-1) ?? ""] });
}
