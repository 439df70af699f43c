// Runs the program that www/shell.js sends. A failure reaches the page as the worker's error event.
addEventListener("messageerror", () => reportError(new Error("a message from the page could not be read")));
addEventListener(
  "message",
  ({ data: { bindings, module } }) =>
    import(bindings).then(({ default: run }) => run({ module_or_path: module })).catch(reportError),
  { once: true },
);
