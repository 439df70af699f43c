// What has to work before the wasm has loaded, or when it cannot.
(() => {
  try {
    const theme = localStorage.getItem("bounded-huffman-theme");
    if (theme) document.documentElement.dataset.theme = theme;
  } catch {
    // Without storage, the system's preference applies.
  }

  const explain = () => {
    const notice = document.getElementById("loading");
    if (!notice) return;
    if (typeof WebAssembly === "undefined") {
      notice.textContent = "The solver could not load: this browser has no WebAssembly, or has it switched off.";
    } else if (location.protocol === "file:") {
      notice.textContent = "The solver could not load from a file: open this folder through a web server.";
    } else {
      notice.textContent = "The solver could not load. Check the connection and reload the page.";
    }
  };
  // Failed downloads do not bubble, so they are caught on the way down.
  addEventListener("error", explain, true);
  addEventListener("unhandledrejection", explain);

  /** @type {Promise<unknown> | undefined} */
  let fullPage;
  // See src/app/shell/handover.rs.
  addEventListener("full-page-needed", async () => {
    try {
      const meta = /** @type {HTMLMetaElement} */ (document.querySelector("meta[name=full-page]"));
      fullPage ??= import(new URL(meta.content, location.href).href).then((module) => module.default());
      await fullPage;
    } catch {
      fullPage = undefined;
      dispatchEvent(new Event("full-page-failed"));
    }
  });

  addEventListener("TrunkApplicationStarted", () => {
    // Later, so that filling the offline cache does not compete with the first picture.
    setTimeout(async () => {
      try {
        await navigator.serviceWorker.register("service-worker.js");
      } catch {
        // Plain HTTP and sandboxed frames have no service workers; the page works online all the same.
      }
    }, 300);
  });
})();
