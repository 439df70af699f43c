// A static host. Unless a test says otherwise, it is of the plainest kind: no rewrite rules and no special headers.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".csv": "text/csv",
  ".html": "text/html",
  ".ico": "image/x-icon",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * @typedef {object} Habits What sets a host apart. A test may change them while the host runs.
 * @property {boolean} [hasValidators] It sends ETags, and answers 304 to a request that has the right one.
 * @property {Record<string, string>} [headers] It sends these with every file.
 * @property {(name: string, response: import("node:http").ServerResponse) => unknown} [intercept]
 *   It sees each request first, by its address within the site, and returns a true value to take it over.
 * @property {(name: string, body: Buffer) => void} [onServed] It is told of each file that is sent.
 */

/**
 * Serves `folder` under `subPath` on a free loopback port.
 * Resolves to `{ url, close }`; `url` ends in a slash.
 * @param {string} folder
 * @param {Habits} habits
 */
export async function serve(folder, subPath = "/", habits = {}) {
  const base = posix.join("/", subPath, "/");
  const server = createServer(async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent((request.url ?? "").split("?")[0]));
      if (!path.startsWith(base)) throw new Error(`outside ${base}`);
      const name = path.slice(base.length);
      if (habits.intercept?.(name, response)) return;
      const file = join(folder, name, path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      if (habits.hasValidators) {
        const tag = `"${createHash("sha256").update(body).digest("hex")}"`;
        response.setHeader("ETag", tag);
        if (request.headers["if-none-match"] === tag) return void response.writeHead(304).end();
      }
      habits.onServed?.(name, body);
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "Content-Type": type, ...habits.headers }).end(body);
    } catch {
      response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found");
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () =>
    new Promise((resolve) => {
      server.close(() => resolve(undefined));
      server.closeAllConnections();
    });
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${base}`, close };
}
