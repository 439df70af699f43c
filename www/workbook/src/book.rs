//! A workbook of any format, opened by calamine.

use std::io::Cursor;

use calamine::{Data, Ods, Range, Reader, Sheet, SheetType, Xls, XlsError, Xlsx, XlsxError};
use zip::ZipArchive;

use crate::archive::{Format, check_unpacked_size, format_of};
use crate::cell::Position;
use crate::ods::{self, SheetSurvey};
use crate::refusal::{Refusal, SheetFault};
use crate::table::{Csv, Table};

/// How Microsoft's compound files start: xls, encrypted xlsx, and the older documents of Word.
const COMPOUND_FILE: &[u8] = &[0xd0, 0xcf, 0x11, 0xe0];

pub enum Book<'a> {
    Xlsx(Box<Xlsx<Cursor<&'a [u8]>>>),
    Xls(Box<Xls<Cursor<&'a [u8]>>>),
    Ods(Ods<Cursor<Vec<u8>>>, Vec<SheetSurvey>),
}

impl<'a> Book<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Refusal> {
        if bytes.starts_with(COMPOUND_FILE) {
            return Self::open_compound_file(bytes);
        }
        let mut archive = ZipArchive::new(Cursor::new(bytes))?;
        let format = format_of(&mut archive)?;
        check_unpacked_size(&mut archive)?;
        Ok(match format {
            Format::Xlsx => Self::Xlsx(Xlsx::new(Cursor::new(bytes)).map_err(|_| Refusal::Damaged)?.into()),
            Format::Ods => {
                let ods::Prepared { bytes, sheets } = ods::prepare(&mut archive)?;
                Self::Ods(Ods::new(Cursor::new(bytes)).map_err(|_| Refusal::Damaged)?, sheets)
            }
        })
    }

    fn open_compound_file(bytes: &'a [u8]) -> Result<Self, Refusal> {
        if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) {
            return Err(Refusal::Encrypted);
        }
        match Xls::new(Cursor::new(bytes)) {
            Ok(book) => Ok(Self::Xls(book.into())),
            Err(XlsError::Password) => Err(Refusal::Encrypted),
            // calamine does not export the type of this error, so only its words tell the cause.
            Err(XlsError::Cfb(error)) if error.to_string() == "Cannot find Workbook stream" => {
                Err(Refusal::NotAWorkbook)
            }
            Err(_) => Err(Refusal::Damaged),
        }
    }

    /// The sheets that have cells, which leaves out the charts.
    pub fn sheets(&self) -> Vec<Sheet> {
        let all = match self {
            Self::Xlsx(book) => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
            Self::Ods(book, _) => book.sheets_metadata(),
        };
        all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).cloned().collect()
    }

    pub fn csv(&mut self, name: &str) -> Result<Csv, Refusal> {
        let in_sheet = |fault| Refusal::Sheet(name.into(), fault);
        let table = match self {
            Self::Xlsx(book) => streamed_table(book, name)?,
            Self::Xls(book) => {
                table_of(&book.worksheet_range(name).map_err(|_| Refusal::Damaged)?).map_err(in_sheet)?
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
fn streamed_table(book: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<Table, Refusal> {
    let in_sheet = |fault| Refusal::Sheet(name.into(), fault);
    let refusal = |error| match error {
        XlsxError::CellError(error) => in_sheet(SheetFault::UnknownError(error)),
        _ => Refusal::Damaged,
    };
    let mut cells = book.worksheet_cells_reader(name).map_err(refusal)?;
    let mut table = Table::default();
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(refusal)? {
        let position = Position::from(cell.pos);
        let value = Data::from(cell.value);
        if value == Data::Empty && cell.formula.is_some() {
            return Err(in_sheet(SheetFault::UnsavedResult(position)));
        }
        table.add(position, &value).map_err(in_sheet)?;
    }
    Ok(table)
}

fn table_of(range: &Range<Data>) -> Result<Table, SheetFault> {
    let (top, left) = range.start().unwrap_or_default();
    let mut table = Table::default();
    for (row, column, value) in range.used_cells() {
        table.add(Position { row: top + row as u32, column: left + column as u32 }, value)?;
    }
    Ok(table)
}
