// Loads the page's wasm, and says so when it cannot. See src/app/shell/handover.rs for the two builds.
(() => {
  try {
    const theme = localStorage.getItem("bounded-huffman-theme");
    if (theme) document.documentElement.dataset.theme = theme;
  } catch {
    // Without storage, the system's preference applies.
  }

  const folder = /** @type {HTMLMetaElement} */ (document.querySelector("meta[name=build]")).content;
  const address = (/** @type {string} */ file) => new URL(folder + file, location.href).href;
  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  /** @type {(name: string, ready: Promise<unknown>) => Promise<void>} */
  const start = async (name, ready) => {
    const [module, wasm] = await Promise.all([import(address(`${name}.js`)), fetch(address(`${name}_bg.wasm`)), ready, parsed]);
    await module.default({ module_or_path: wasm });
  };

  /** @type {Promise<void> | undefined} */
  let full;
  const startFull = () => {
    const addStyles = async () => {
      const response = await fetch(address("full.css"));
      if (!response.ok) throw new Error(response.statusText);
      document.head.append(Object.assign(document.createElement("style"), { textContent: await response.text() }));
    };
    return (full ??= start("full", addStyles()));
  };

  addEventListener("full-page-needed", () =>
    startFull().catch(() => {
      full = undefined;
      dispatchEvent(new Event("full-page-failed"));
    }),
  );

  const explain = async () => {
    await parsed;
    let cause = ". Check the connection and reload the page.";
    if (location.protocol === "file:") cause = " from a file: open this folder through a web server.";
    if (typeof WebAssembly === "undefined") cause = ": this browser has no WebAssembly, or has it switched off.";
    document.getElementById("loading")?.replaceChildren(`The solver could not load${cause}`);
  };

  const keepForOffline = async () => {
    // Later, so that filling the cache does not compete with the first picture.
    await new Promise((resolve) => setTimeout(resolve, 300));
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {
      // Plain HTTP and sandboxed frames have no service workers; the page works online all the same.
    }
  };

  // Only a short cut: the lean build would ask for the full one by itself.
  const needsFull = /[#&](lesson=|view=(?!packaging|decomposition))/.test(location.hash);
  (needsFull ? startFull() : start("page", parsed)).then(keepForOffline, explain);
})();
