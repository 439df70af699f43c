// Served as service-worker.js, this removes the offline copy that a browser has of that address, and then itself.
const retiring = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

async function removeOfflineCopy() {
  const prefix = `bounded-huffman ${retiring.registration.scope} `;
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  await Promise.all([retiring.registration.unregister(), ...names.map((name) => caches.delete(name))]);
}

retiring.addEventListener("install", () => retiring.skipWaiting());
retiring.addEventListener("activate", (event) => event.waitUntil(removeOfflineCopy()));
