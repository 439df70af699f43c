// Keeps one whole build for offline use. scripts/lib/stamp-site.js fills in the build.
/** @type {{ hash: string, files: string[] }} */
const BUILD = { hash: "", files: [] };
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

// Several copies of the site may share an origin, and with it the cache storage. www/offline.js uses the same name.
const PREFIX = `bounded-huffman ${scope} `;
const CACHE = PREFIX + BUILD.hash;
const PAGES = [scope, `${scope}index.html`];
// A lecture hall's network may neither answer nor fail.
const PATIENCE_MS = 3000;

/** @param {string} address */
const withoutParameters = (address) => address.split(/[?#]/)[0];

/** @param {Response} response */
const isThisBuildsPage = async (response) => response.ok && (await response.clone().text()).includes(`build-${BUILD.hash}/`);

async function cacheNames() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

async function openTabs() {
  const windows = await worker.clients.matchAll({ includeUncontrolled: true });
  return windows.filter(({ url }) => PAGES.includes(withoutParameters(url)));
}

/** A host may have the page at only one of its two addresses, and a listing or an error at the other. */
async function fetchPage() {
  // The browser's own cache usually has the page that a tab shows, which saves a second download.
  const shown = (await openTabs()).map(({ url }) => new Request(url, { cache: "force-cache" }));
  for (const request of [...shown, ...PAGES.map((page) => new Request(page, { cache: "no-cache" }))]) {
    const response = await fetch(request).catch(Response.error);
    // The response is made anew, because a browser refuses to navigate to one that was redirected.
    if (await isThisBuildsPage(response)) return new Response(response.body, { headers: { "Content-Type": "text/html" } });
  }
  throw new Error("the host does not have the page of this build");
}

async function install() {
  const page = await fetchPage();
  const cache = await caches.open(CACHE);
  const stored = (await cache.keys()).map(({ url }) => url);
  await cache.addAll(BUILD.files.filter((file) => !stored.includes(scope + file)));
  await cache.put(scope, page);
  await worker.skipWaiting();
}

/** Another tab may still fetch from an older copy, and a newer service worker may be filling its own. */
async function deleteOtherBuilds() {
  const others = (await cacheNames()).filter((name) => name !== CACHE);
  if ((await openTabs()).length > 1 || worker.registration.installing || worker.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * A browser keeps a service worker whose site has moved or been replaced, so this one has to notice that itself.
 * @param {Response} answer What the host answered for the page.
 */
async function retireIfSiteIsGone(answer) {
  if (answer.status >= 500 || (await isThisBuildsPage(answer))) return;
  const script = await fetch(worker.location.href, { cache: "no-cache", redirect: "manual" });
  const isGone = script.ok
    ? !(await script.text()).includes("bounded-huffman")
    : script.type === "opaqueredirect" || [404, 410].includes(script.status);
  if (!isGone) return;
  await Promise.all([worker.registration.unregister(), ...(await cacheNames()).map((name) => caches.delete(name))]);
}

/**
 * The host's answer stands, even a redirect or a refusal. The copy is only for an outage.
 * @param {Promise<Response>} answer
 */
async function answerOrCopy(answer) {
  const copy = await caches.match(scope, { cacheName: CACHE });
  if (!copy) return answer;
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, copy));
  return Promise.race([answer.then((response) => (response.status >= 500 ? copy : response)).catch(() => copy), timeout]);
}

/**
 * The name of a build's folder changes with its content, so a stored file is never stale.
 * @param {Request} request
 */
async function storedOrFetched(request) {
  for (const cacheName of await cacheNames()) {
    const stored = await caches.match(request, { cacheName, ignoreVary: true });
    if (stored) return stored;
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  if (event.data === BUILD.hash) event.waitUntil(deleteOtherBuilds());
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  if (request.mode === "navigate" && PAGES.includes(withoutParameters(request.url))) {
    const answer = fetch(request, { cache: "no-cache" });
    // An outage says nothing about whether the site is gone.
    event.waitUntil(answer.then(retireIfSiteIsGone).catch(() => {}));
    event.respondWith(answerOrCopy(answer));
  } else if (["build-", "fonts/"].some((folder) => request.url.startsWith(scope + folder))) {
    // A tab of version 0.1.0 asks for its font outside the folder of its build.
    event.respondWith(storedOrFetched(request));
  }
});
