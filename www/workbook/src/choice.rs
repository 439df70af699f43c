//! Which sheet of a workbook is opened.

use calamine::SheetVisible;
use wasm_bindgen::prelude::*;

use crate::book::Book;
use crate::refusal::{RECALCULATE, Refusal, SheetFault, shortened};
use crate::table::Csv;

/// One sheet, and what the page needs to offer the others.
#[wasm_bindgen(getter_with_clone)]
#[derive(Debug, PartialEq)]
pub struct Sheet {
    /// The titles of all sheets, for a menu.
    pub titles: Vec<String>,
    pub index: usize,
    /// The sheet's cells, in UTF-8.
    pub csv: Vec<u8>,
    /// Why a sheet that would have come first was not opened, and which result of a formula is in doubt.
    pub warning: Option<String>,
}

pub fn read(bytes: &[u8], index: Option<usize>) -> Result<Sheet, Refusal> {
    let mut book = Book::open(bytes)?;
    let sheets = book.sheets();
    let (index, csv, passed_over) = match index {
        Some(index) => (index, book.csv(&sheets.get(index).ok_or(Refusal::Damaged)?.name)?, None),
        None => first_with_numbers(&mut book, &sheets)?,
    };
    let titles: Vec<String> = sheets.iter().map(title_of).collect();
    let choice = passed_over.map(|cause| format!("This is the sheet “{}”, because {cause}", titles[index]));
    let doubt = csv.doubtful_result.map(|position| {
        format!(
            "The formula in {position} gives 0 or nothing, and may never have been calculated. {RECALCULATE}"
        )
    });
    let warning = choice.into_iter().chain(doubt).reduce(|choice, doubt| format!("{choice} {doubt}"));
    Ok(Sheet { titles, index, csv: csv.text.into_bytes(), warning })
}

/// Hidden sheets come last. A sheet that is refused does not keep the user from the others, and a workbook
/// without any number opens on its first text, whose words can be counted.
fn first_with_numbers(
    book: &mut Book,
    sheets: &[calamine::Sheet],
) -> Result<(usize, Csv, Option<Refusal>), Refusal> {
    let (hidden, visible): (Vec<_>, Vec<_>) = (0..sheets.len()).partition(|&index| is_hidden(&sheets[index]));
    let mut first_text = None;
    let mut first_refusal = None;
    for index in visible.into_iter().chain(hidden) {
        // Scratch work that was hidden is no substitute for the sheet that the user sees.
        if is_hidden(&sheets[index]) && first_refusal.is_some() {
            break;
        }
        match book.csv(&sheets[index].name) {
            Ok(csv) if csv.has_numbers => return Ok((index, csv, first_refusal)),
            Ok(csv) => _ = first_text.get_or_insert((index, csv, None)),
            Err(Refusal::Sheet(_, SheetFault::Empty)) => {}
            Err(refusal @ Refusal::Sheet(..)) => _ = first_refusal.get_or_insert(refusal),
            Err(refusal) => return Err(refusal),
        }
    }
    first_refusal.map_or(first_text.ok_or(Refusal::Empty), Err)
}

fn is_hidden(sheet: &calamine::Sheet) -> bool {
    sheet.visible != SheetVisible::Visible
}

fn title_of(sheet: &calamine::Sheet) -> String {
    shortened(&sheet.name) + if is_hidden(sheet) { " (hidden)" } else { "" }
}
