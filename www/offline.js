// The page's part in the offline copy, which www/service-worker.js completes and serves.
(() => {
  /**
   * Stores what the page has fetched, so that the service worker does not fetch it again.
   * @param {string} hash
   * @param {Map<string, Blob>} files
   */
  async function store(hash, files) {
    const cache = await caches.open(`bounded-huffman ${new URL("./", location.href)} ${hash}`);
    for (const [address, blob] of files) {
      if (!(await cache.match(address))) await cache.put(address, new Response(blob));
    }
  }

  /** @param {{ hash: string, files: Map<string, Blob>, hasOfflineCopy: boolean }} build */
  async function keep({ hash, files, hasOfflineCopy }) {
    const { serviceWorker } = navigator;
    if (!hasOfflineCopy) {
      // The update is www/retire-service-worker.js, which removes the copy of an earlier build.
      await (await serviceWorker.getRegistration())?.update();
      return;
    }
    await store(hash, files);
    // The service worker waits for this message before it deletes the copies of other builds.
    const announce = () => serviceWorker.controller?.postMessage(hash);
    serviceWorker.addEventListener("controllerchange", announce);
    announce();
    await serviceWorker.register("service-worker.js");
  }

  addEventListener("page-started", (event) =>
    keep(/** @type {CustomEvent} */ (event).detail).catch(() => {
      // Plain HTTP and sandboxed frames have no service workers, and storage may be full. The page works online anyway.
    }),
  );
})();
