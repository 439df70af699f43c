//! Turns one sheet of a workbook into CSV. It is a wasm file of its own, which www/workbook-worker.js runs.

// `choice` picks a sheet of a `book`, and `table` writes its cells as CSV. A small file can ask for gigabytes,
// so `archive` and `ods` look it over before calamine may open it.
mod archive;
mod book;
mod cell;
mod choice;
mod ods;
mod refusal;
mod table;
#[cfg(test)]
mod tests;

use wasm_bindgen::prelude::*;

use choice::Sheet;
use refusal::Refusal;

fn main() {
    // calamine panics on some damaged files. Without this, that would look like a lack of memory.
    std::panic::set_hook(Box::new(|_| wasm_bindgen::throw_val(Refusal::Damaged.to_string().into())));
}

/// Reads the sheet at `index`, or without one the first that holds numbers. An error is a message for the user.
#[wasm_bindgen(js_name = readSheet)]
pub fn read_sheet(bytes: &[u8], index: Option<usize>) -> Result<Sheet, String> {
    choice::read(bytes, index).map_err(|refusal| refusal.to_string())
}
