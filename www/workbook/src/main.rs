//! Turns one sheet of a workbook into CSV. It is a wasm file of its own, which www/workbook-worker.js runs.

// `choice` picks a sheet of a `book`, and `table` writes its cells as CSV. A small file can ask for gigabytes,
// so `archive` and `ods` look it over before calamine may open it. `xls`, `xlsx` and `ods` make up for
// calamine's faults in each format, and `results` finds formulas that were never calculated.
mod archive;
mod book;
mod cell;
mod choice;
mod ods;
mod refusal;
mod results;
mod table;
#[cfg(test)]
mod tests;
mod xls;
mod xlsx;

use wasm_bindgen::prelude::*;

use choice::Sheet;
use refusal::Refusal;

fn main() {
    // calamine panics on some damaged files. Without this, that would look like a lack of memory.
    std::panic::set_hook(Box::new(|_| wasm_bindgen::throw_val(Refusal::Damaged.to_string().into())));
}

/// Reads the sheet at `index`, or without one the first that holds numbers. It is `None` if the file is no
/// workbook at all. An error is a message for the user.
#[wasm_bindgen(js_name = readSheet)]
pub fn read_sheet(bytes: &[u8], index: Option<usize>) -> Result<Option<Sheet>, String> {
    match choice::read(bytes, index) {
        Ok(sheet) => Ok(Some(sheet)),
        Err(Refusal::NotAWorkbook) => Ok(None),
        Err(refusal) => Err(refusal.to_string()),
    }
}
