// A static host of the plainest kind: no rewrite rules and no special headers.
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
 * Serves `folder` under `subPath` on a free loopback port.
 * Resolves to `{ url, close }`; `url` ends in a slash.
 * @param {string} folder
 */
export async function serve(folder, subPath = "/") {
  const base = posix.join("/", subPath, "/");
  const server = createServer(async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent((request.url ?? "").split("?")[0]));
      if (!path.startsWith(base)) throw new Error(`outside ${base}`);
      const file = join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" }).end(body);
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
