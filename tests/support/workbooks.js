// Writes small workbooks, with Python's zip module.
import { execFileSync } from "node:child_process";

const ZIP = `
import io, json, sys, zipfile
out = io.BytesIO()
with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
    for name, text in json.load(sys.stdin).items():
        archive.writestr(name, text)
sys.stdout.buffer.write(out.getvalue())
`;

/** An archive of texts, by their names. */
export const zipped = (parts) => execFileSync("python3", ["-c", ZIP], { input: JSON.stringify(parts) });

/** An OpenDocument workbook around the XML of its tables. */
export function ods(tables) {
  return zipped({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "META-INF/manifest.xml": "<manifest:manifest/>",
    "content.xml": `<office:document-content>${tables}</office:document-content>`,
  });
}

/** An OpenDocument workbook, from the rows of numbers and texts under each sheet's name. */
export function odsOfRows(sheets) {
  const escaped = (text) => text.replace(/[<&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const cell = (value) =>
    typeof value === "number"
      ? `<table:table-cell office:value-type="float" office:value="${value}"/>`
      : `<table:table-cell office:value-type="string" office:string-value="${escaped(value)}"/>`;
  const row = (values) => `<table:table-row>${values.map(cell).join("")}</table:table-row>`;
  const table = ([name, rows]) => `<table:table table:name="${escaped(name)}">${rows.map(row).join("")}</table:table>`;
  return ods(Object.entries(sheets).map(table).join(""));
}
