// Serves a folder as a plain static host would: under a path, compressed, with no special header.

const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { gzipSync } = require("node:zlib");

const PREFIX = "/some/path/";
const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".js": "text/javascript",
};
const compressed = new Map();

/** `sizes` has the bytes of each file that was asked for. Those in `refused` are not found. */
exports.serve = async (folder) => {
  const [sizes, refused] = [new Map(), new Set()];
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const name = pathname.slice(PREFIX.length);
    const file = path.join(folder, name);
    const isThere = pathname.startsWith(PREFIX) && fs.existsSync(file) && !refused.has(name);
    if (!isThere) return response.writeHead(404).end();
    if (!compressed.has(file)) compressed.set(file, gzipSync(fs.readFileSync(file)));
    sizes.set(name, compressed.get(file).length);
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip" });
    response.end(compressed.get(file));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    address: `http://127.0.0.1:${server.address().port}${PREFIX}`,
    sizes,
    refused,
    totalSize: () => [...sizes.values()].reduce((sum, size) => sum + size, 0),
    close: () => server.close().closeAllConnections(),
  };
};
