// Keeps one whole build for offline use. scripts/lib/stamp-site.js fills in the build.
/** @type {{ hash: string, files: string[] }} */
const BUILD = { hash: "", files: [] };
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// Several copies of the site may share an origin, and with it the cache storage.
const PREFIX = `bounded-huffman ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD.hash;
// A lecture hall's network may neither answer nor fail.
const PATIENCE_MS = 3000;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The page comes from the network first, so that a new deployment shows at once.
 * @param {Request} request
 */
async function page(request) {
  const cached = await caches.match("./", { cacheName: CACHE });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!cached) return fresh;
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, cached));
  return Promise.race([fresh.then((response) => (response.ok ? response : cached)).catch(() => cached), timeout]);
}

/**
 * Every other name changes with its content, so a cached copy is never stale.
 * @param {Request} request
 */
async function asset(request) {
  return (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(worker.registration.scope)) return;
  const isPage = ["", "index.html"].includes(address.slice(worker.registration.scope.length));
  event.respondWith(isPage ? page(event.request) : asset(event.request));
});
