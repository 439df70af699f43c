//! Prepares an OpenDocument workbook for calamine 0.38, which expands every repeated cell as soon as it opens
//! one, never returns from an unclosed table, refuses rows that are indented, and drops text that has no type.

use std::io::{Cursor, Write};

use bounded_huffman::limits::MAX_CELLS;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipWriter;

use crate::archive::{Archive, attribute, part, uncompressed};
use crate::cell::{Extent, Position};
use crate::refusal::{Refusal, SheetFault};

const MANIFEST: &str = "META-INF/manifest.xml";
const CONTENT: &str = "content.xml";

pub struct Prepared {
    /// An archive of the parts that calamine reads.
    pub bytes: Vec<u8>,
    pub sheets: Vec<SheetSurvey>,
}

/// What is known of a sheet before its cells are expanded.
#[derive(Default)]
pub struct SheetSurvey {
    pub name: String,
    /// The first formula that has no result. To calamine it looks like one whose result is the empty text.
    pub unsaved_result: Option<Position>,
    extent: Option<Extent>,
    next_cell: Position,
    row_repeats: u32,
}

pub fn prepare(archive: &mut Archive) -> Result<Prepared, Refusal> {
    let manifest = part(archive, MANIFEST)?;
    if String::from_utf8_lossy(&manifest).contains("<manifest:encryption-data") {
        return Err(Refusal::Encrypted);
    }
    let (content, sheets) = survey(&part(archive, CONTENT)?).ok_or(Refusal::Damaged)?;
    check_cells(&sheets)?;
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in [("mimetype", part(archive, "mimetype")?), (MANIFEST, manifest), (CONTENT, content)]
    {
        writer.start_file(name, uncompressed())?;
        writer.write_all(&bytes)?;
    }
    Ok(Prepared { bytes: writer.finish()?.into_inner(), sheets })
}

fn check_cells(sheets: &[SheetSurvey]) -> Result<(), Refusal> {
    let mut room = MAX_CELLS as u64;
    for sheet in sheets {
        let Some(extent) = sheet.extent else { continue };
        if extent.cells() > MAX_CELLS as u64 {
            return Err(Refusal::Sheet(sheet.name.clone(), SheetFault::TooManyCells(extent)));
        }
        room = room.checked_sub(extent.cells()).ok_or(Refusal::TooManyCells)?;
    }
    Ok(())
}

/// The content as calamine needs it, and its sheets. `None` if it is not well formed.
fn survey(content: &[u8]) -> Option<(Vec<u8>, Vec<SheetSurvey>)> {
    let mut reader = Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut kept = Vec::with_capacity(content.len());
    let mut sheets = Vec::<SheetSurvey>::new();
    let mut depth = 0_usize;
    loop {
        let start = reader.buffer_position() as usize;
        match reader.read_event().ok()? {
            Event::Start(tag) if matches!(tag.name().0, "table:table-cell" | "table:covered-table-cell") => {
                let inside = reader.read_to_end(tag.name()).ok()?;
                let shown = content.get(inside.start as usize..inside.end as usize)?.trim_ascii();
                let kind = CellKind::of(&tag, shown);
                sheets.last_mut()?.add_cell(&tag, kind)?;
                if kind == CellKind::UntypedText {
                    let attributes = &*tag;
                    let name = tag.name().0;
                    write!(kept, r#"<{attributes} office:value-type="string">"#).ok()?;
                    kept.extend_from_slice(shown);
                    write!(kept, "</{name}>").ok()?;
                    continue;
                }
            }
            Event::Start(tag) => {
                depth += 1;
                match tag.name().0 {
                    "table:table" => {
                        let name = attribute(&tag, "table:name").unwrap_or_default();
                        sheets.push(SheetSurvey { name, ..SheetSurvey::default() });
                    }
                    "table:table-row" => sheets.last_mut()?.start_row(&tag)?,
                    _ => {}
                }
            }
            Event::End(_) => depth = depth.checked_sub(1)?,
            // The text inside cells does not come here.
            Event::Text(_) | Event::Comment(_) => continue,
            Event::Eof => return (depth == 0).then_some((kept, sheets)),
            _ => {}
        }
        kept.extend_from_slice(content.get(start..reader.buffer_position() as usize)?);
    }
}

impl SheetSurvey {
    fn start_row(&mut self, tag: &BytesStart) -> Option<()> {
        self.next_cell = Position { row: self.next_cell.row.saturating_add(self.row_repeats), column: 0 };
        self.row_repeats = repeats(tag, "table:number-rows-repeated")?;
        Some(())
    }

    fn add_cell(&mut self, tag: &BytesStart, kind: CellKind) -> Option<()> {
        let first = self.next_cell;
        self.next_cell.column = first.column.saturating_add(repeats(tag, "table:number-columns-repeated")?);
        if kind != CellKind::Empty {
            let last_row = first.row.saturating_add(self.row_repeats.checked_sub(1)?);
            let last = Position { row: last_row, column: self.next_cell.column - 1 };
            self.extent = Some(Extent::including(Some(Extent::including(self.extent, first)), last));
        }
        if kind == CellKind::UnsavedResult {
            self.unsaved_result.get_or_insert(first);
        }
        Some(())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum CellKind {
    Empty,
    Value,
    /// Scripts often write labels so, and LibreOffice a formula whose result is the empty text.
    UntypedText,
    UnsavedResult,
}

impl CellKind {
    /// Tells what a cell holds from its tag and from `shown`, the XML inside it.
    fn of(tag: &BytesStart, shown: &[u8]) -> Self {
        let names = || tag.attributes().flatten().map(|attribute| attribute.key.0);
        if names().any(|name| name == "office:value-type" || name.ends_with("value")) {
            Self::Value
        } else if shown.starts_with(b"<text:p") {
            Self::UntypedText
        } else if shown.is_empty() && names().any(|name| name == "table:formula") {
            Self::UnsavedResult
        } else {
            Self::Empty
        }
    }
}

/// How often a row or a cell is repeated, or `None` if the attribute is not a positive number.
fn repeats(tag: &BytesStart, name: &str) -> Option<u32> {
    attribute(tag, name).map_or(Some(1), |count| count.parse().ok().filter(|&count| count > 0))
}
