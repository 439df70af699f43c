// Fetches the reader of workbooks when the first one is opened, and runs it in a worker that is ended afterwards.
// The page's program calls both functions. A failure is the end of a sentence for the user.
(() => {
  /** @type {{ folder: string }} */
  const { folder } = JSON.parse(document.getElementById("build")?.textContent ?? "");

  const UNREACHABLE = "the reader of workbooks could not be fetched. Check the connection, or paste the cells instead.";
  const REMOVED = "the host no longer has this page’s reader of workbooks. Reload the page, and open it again.";
  const NOT_STARTED = "the reader of workbooks could not start. Reload the page, or paste the cells instead.";
  const TOO_SLOW = "reading it took more than two minutes. Save the cells that you need as CSV.";
  const PATIENCE_MS = 120_000;

  /** @type {Promise<string[]> | undefined} Addresses that need no host: the worker, the bindings and the wasm. */
  let reader;
  /** Ends the reading that is under way. */
  let stop = () => {};

  /** @param {string} name */
  async function hold(name) {
    const response = await fetch(`${folder}workbook/${name}`).catch(() => Promise.reject(UNREACHABLE));
    if (response.status >= 500) throw UNREACHABLE;
    // Some hosts answer for a missing file with a page.
    if (!response.ok || response.headers.get("Content-Type")?.startsWith("text/html")) throw REMOVED;
    const bytes = await response.arrayBuffer().catch(() => Promise.reject(UNREACHABLE));
    return URL.createObjectURL(new Blob([bytes], { type: name.endsWith(".js") ? "text/javascript" : "application/wasm" }));
  }

  /**
   * @param {Blob} file
   * @param {number | undefined} index
   */
  async function readSheet(file, index) {
    stop();
    const stopped = new Promise((_, reject) => (stop = () => reject("other data was opened.")));
    reader ??= Promise.all(["workbook-worker.js", "workbook.js", "workbook_bg.wasm"].map(hold)).catch((cause) => {
      reader = undefined;
      throw cause;
    });
    const [script, bindings, wasm] = await Promise.race([reader, stopped]);
    const worker = new Worker(script);
    const reply = new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (typeof data === "string" ? reject(data) : resolve(data));
      worker.onerror = (event) => {
        event.preventDefault();
        reject(NOT_STARTED);
      };
      setTimeout(reject, PATIENCE_MS, TOO_SLOW);
    });
    worker.postMessage({ bindings, wasm, file, index });
    return Promise.race([reply, stopped]).finally(() => worker.terminate());
  }

  Object.assign(window, { readSheet, stopReadingSheet: () => stop() });
})();
