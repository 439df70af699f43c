//! A workbook of any format, opened by calamine.

use std::borrow::Cow;
use std::io::Cursor;

use calamine::{CellType, Data, Ods, Range, Reader, Sheet, SheetType, Xls, Xlsx, XlsxError};

use crate::archive::{self, Format, check_unpacked_size, format_of};
use crate::cell::Position;
use crate::ods::{self, SheetSurvey};
use crate::refusal::{Refusal, SheetFault};
use crate::results::{Results, is_zero};
use crate::table::{Csv, Table};
use crate::{xls, xlsx};

type XlsxBook<'a> = Xlsx<Cursor<Cow<'a, [u8]>>>;

pub enum Book<'a> {
    Xlsx { book: Box<XlsxBook<'a>>, awaits_calculation: bool },
    Xls(Box<Xls<Cursor<&'a [u8]>>>),
    Ods(Ods<Cursor<Vec<u8>>>, Vec<SheetSurvey>),
}

impl<'a> Book<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Refusal> {
        if bytes.starts_with(xls::COMPOUND_FILE) {
            return Ok(Self::Xls(xls::open(bytes)?.into()));
        }
        let mut archive = archive::open(bytes)?;
        let format = format_of(&mut archive)?;
        check_unpacked_size(&mut archive)?;
        Ok(match format {
            Format::Xlsx => {
                let xlsx::Prepared { bytes, awaits_calculation } = xlsx::prepare(archive)?;
                let book = Xlsx::new(Cursor::new(bytes)).map_err(|_| Refusal::Damaged)?.into();
                Self::Xlsx { book, awaits_calculation }
            }
            Format::Ods => {
                let ods::Prepared { bytes, sheets } = ods::prepare(&mut archive)?;
                Self::Ods(Ods::new(Cursor::new(bytes)).map_err(|_| Refusal::Damaged)?, sheets)
            }
        })
    }

    /// The sheets that have cells, which leaves out the charts.
    pub fn sheets(&self) -> Vec<Sheet> {
        let all = match self {
            Self::Xlsx { book, .. } => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
            Self::Ods(book, _) => book.sheets_metadata(),
        };
        all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect()
    }

    pub fn csv(&mut self, name: &str) -> Result<Csv, Refusal> {
        let in_sheet = |fault| Refusal::Sheet(name.into(), fault);
        let table = match self {
            Self::Xlsx { book, awaits_calculation } => streamed_table(book, name, *awaits_calculation)?,
            Self::Xls(book) => {
                let values = book.worksheet_range(name).map_err(|_| Refusal::Damaged)?;
                let formulas = book.worksheet_formula(name).map_err(|_| Refusal::Damaged)?;
                let mut table = table_of(&values).map_err(in_sheet)?;
                // Nothing shows here whether a script wrote the file, so that is never certain enough to refuse it.
                table.doubtful_result = xls_results(&formulas, &values).first_if_all_suspect();
                table
            }
            Self::Ods(book, surveys) => {
                let survey = surveys.iter().find(|survey| survey.name == name);
                if let Some(position) = survey.and_then(|survey| survey.unsaved_result) {
                    return Err(in_sheet(SheetFault::UnsavedResult(position)));
                }
                table_of(&book.worksheet_range(name).map_err(|_| Refusal::Damaged)?).map_err(in_sheet)?
            }
        };
        table.into_csv().map_err(in_sheet)
    }
}

/// Takes the cells one by one, because calamine's `Range` has room for every cell between the corners.
fn streamed_table(book: &mut XlsxBook, name: &str, awaits_calculation: bool) -> Result<Table, Refusal> {
    let in_sheet = |fault| Refusal::Sheet(name.into(), fault);
    let refusal = |error| match error {
        XlsxError::CellError(error) => in_sheet(SheetFault::UnknownError(error)),
        _ => Refusal::Damaged,
    };
    let mut cells = book.worksheet_cells_reader(name).map_err(refusal)?;
    let mut table = Table::default();
    let mut results = Results::default();
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(refusal)? {
        let position = Position::from(cell.pos);
        let value = Data::from(cell.value);
        if cell.formula.is_some() {
            if value == Data::Empty {
                return Err(in_sheet(SheetFault::UnsavedResult(position)));
            }
            results.add(position, awaits_calculation && is_zero(&value));
        }
        table.add(position, &value).map_err(in_sheet)?;
    }
    if let Some(position) = results.first_if_all_suspect() {
        return Err(in_sheet(SheetFault::UnsavedResult(position)));
    }
    // A script can supply the results of some formulas and not of others.
    table.doubtful_result = results.first_suspect;
    Ok(table)
}

/// The scripts that write xls store 0 or the empty text for want of a result.
fn xls_results(formulas: &Range<String>, values: &Range<Data>) -> Results {
    let mut results = Results::default();
    for (position, _) in used_cells(formulas) {
        let value = values.get_value((position.row, position.column));
        results.add(position, value.is_none_or(|value| is_zero(value) || *value == ""));
    }
    results
}

fn table_of(range: &Range<Data>) -> Result<Table, SheetFault> {
    let mut table = Table::default();
    for (position, value) in used_cells(range) {
        table.add(position, value)?;
    }
    Ok(table)
}

fn used_cells<T: CellType>(range: &Range<T>) -> impl Iterator<Item = (Position, &T)> {
    let (top, left) = range.start().unwrap_or_default();
    let cells = range.used_cells();
    cells.map(move |(row, column, value)| {
        (Position { row: top + row as u32, column: left + column as u32 }, value)
    })
}
