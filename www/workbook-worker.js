// Reads one sheet for www/workbook.js, and posts it, the cause of a refusal, or null for a file that is no workbook.
// A failure to start is an error event.
const NO_MEMORY = "it needs more memory than the page can have. Save the cells that you need as CSV.";

/** @param {{ bindings: string, wasm: string, file: Blob, index: number | undefined }} request */
async function answer({ bindings, wasm, file, index }) {
  const { default: start, readSheet } = await import(bindings);
  await start({ module_or_path: wasm });
  try {
    const sheet = readSheet(new Uint8Array(await file.arrayBuffer()), index);
    if (!sheet) return postMessage(null);
    const { titles, csv, warning } = sheet;
    postMessage({ titles, index: sheet.index, csv, warning }, [csv.buffer]);
  } catch (error) {
    // Refusals and panics are thrown as text. When its memory is full, the program traps instead.
    postMessage(typeof error === "string" ? error : NO_MEMORY);
  }
}

addEventListener("message", ({ data }) => answer(data).catch(reportError), { once: true });
