// Loads the page's program, starts it here and in workers, and says why when it cannot.
// Each file is fetched once and then held in memory, because a deployment may remove it from the host.
(() => {
  try {
    const theme = localStorage.getItem("bounded-huffman-theme");
    if (theme) document.documentElement.dataset.theme = theme;
  } catch {
    // Without storage, the system's preference applies.
  }

  /** @type {{ hash: string, folder: string, wasmSize: number, hasOfflineCopy: boolean }} */
  const build = JSON.parse(document.getElementById("build")?.textContent ?? "");
  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  const WASM = "page_bg.wasm";
  const TOO_OLD = "this browser is too old. Update it, or use another.";
  const FORBIDDEN = "the host's Content Security Policy forbids it.";
  const SANDBOXED =
    "it is in a sandbox that does not let it read its own files. Add allow-same-origin to the frame's sandbox attribute, " +
    "or have this page's host send the header Access-Control-Allow-Origin: *.";

  /** A failure whose message is written for the visitor. */
  class Failure extends Error {}

  /** @type {(cause: string) => never} */
  const fail = (cause) => {
    throw new Failure(cause);
  };
  const failOnNetwork = () => fail("the network failed. Check the connection and reload the page.");

  /** @type {Map<string, Blob>} The files that have arrived, by their addresses. */
  const files = new Map();
  /** @type {{ script: string, bindings: string, module: WebAssembly.Module } | undefined} */
  let program;

  function checkBrowser() {
    if (location.protocol === "file:") fail("it was opened as a file. Open this folder through a web server.");
    if (typeof WebAssembly === "undefined") fail("this browser has no WebAssembly, or has it switched off.");
    if (!CSS.supports("color: light-dark(red, red)") || !CSS.supports("selector(:has(a))")) fail(TOO_OLD);
    try {
      // No browser is too old for the empty module, so only a policy can refuse it.
      new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    } catch {
      fail(FORBIDDEN);
    }
  }

  /**
   * A sandbox gives the page an origin of its own, from which even its own files can be read only with the host's
   * consent. A request that asks for no reading needs none, and so tells that refusal from a failed network.
   * @param {string} address
   */
  async function failOnRefusal(address) {
    if (origin !== "null") failOnNetwork();
    await fetch(address, { method: "HEAD", mode: "no-cors" }).catch(failOnNetwork);
    return fail(SANDBOXED);
  }

  /** @param {string} name */
  async function request(name) {
    const address = build.folder + name;
    const response = await fetch(address).catch(() => failOnRefusal(address));
    if (!response.ok) fail(`the host answered HTTP ${response.status} for ${name}. Reload the page, or try again later.`);
    return response;
  }

  /**
   * Fetches a file of the build, notes it for the offline copy, and gives an address for it that needs no host.
   * @param {string} name
   * @param {string} type
   */
  async function hold(name, type) {
    const blob = new Blob([await (await request(name)).arrayBuffer().catch(failOnNetwork)], { type });
    files.set(build.folder + name, blob);
    return URL.createObjectURL(blob);
  }

  /**
   * Content-Length counts compressed bytes, so progress is measured against the size that the build gives.
   * @param {Response} response
   */
  async function readWithProgress(response) {
    const reader = /** @type {NonNullable<Response["body"]>} */ (response.body).getReader();
    const chunks = [];
    for (let received = 0; ; ) {
      const { done, value } = await reader.read().catch(failOnNetwork);
      if (done) return new Blob(chunks, { type: "application/wasm" });
      chunks.push(value);
      received += value.length;
      parsed.then(() => document.querySelector(".loading progress")?.setAttribute("value", `${received / build.wasmSize}`));
    }
  }

  async function compile() {
    const response = await request(WASM);
    // Compiling while the bytes arrive needs this type, which not every host sends.
    const typed = new Response(response.clone().body, { headers: { "Content-Type": "application/wasm" } });
    const [read, compiled] = await Promise.allSettled([readWithProgress(response), WebAssembly.compileStreaming(typed)]);
    if (read.status === "rejected") throw read.reason;
    if (read.value.size !== build.wasmSize) fail(`the host sent a damaged or wrong file as ${WASM}.`);
    if (compiled.status === "rejected") {
      if (compiled.reason instanceof WebAssembly.CompileError) fail(TOO_OLD);
      throw compiled.reason;
    }
    files.set(build.folder + WASM, read.value);
    return compiled.value;
  }

  /** Exported pictures embed the font from the address in this rule, long after the page has loaded. */
  async function addFont() {
    const rule = /** @type {HTMLTemplateElement} */ (document.getElementById("font")).content.textContent ?? "";
    const [, name] = rule.split(/url\("|"\)/);
    const style = document.createElement("style");
    style.textContent = rule.replace(name, await hold(name, "font/woff2"));
    document.head.append(style);
  }

  async function start() {
    checkBrowser();
    const font = addFont().catch(() => {
      // The system's font will do.
    });
    const [module, bindings, script] = await Promise.all([
      compile(),
      hold("page.js", "text/javascript"),
      hold("worker.js", "text/javascript"),
      parsed,
    ]);
    program = { script, bindings, module };
    const { default: run } = await import(bindings).catch((error) => fail(error instanceof SyntaxError ? TOO_OLD : FORBIDDEN));
    await run({ module_or_path: module });
    await font;
    dispatchEvent(new CustomEvent("page-started", { detail: { ...build, files } }));
  }

  /** @param {unknown} error */
  async function explain(error) {
    await parsed;
    const cause = error instanceof Failure ? error.message : String(error);
    document.querySelector(".loading")?.classList.add("failed");
    const status = document.getElementById("loading");
    if (status) status.textContent = `The solver could not load: ${cause}`;
  }

  /** Called by the program. The worker posts `null` once it listens, or else fires `error`. */
  function startWorker() {
    if (!program) throw new Error("the program has not loaded");
    const { script, ...parts } = program;
    const worker = new Worker(script);
    worker.postMessage(parts);
    return worker;
  }

  Object.assign(window, { startWorker });
  start().catch(explain);
})();
