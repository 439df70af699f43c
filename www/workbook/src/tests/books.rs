//! Writes small workbooks, and reads them.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::choice::read;

pub fn csv(bytes: &[u8], index: Option<usize>) -> String {
    String::from_utf8(read(bytes, index).unwrap().csv).unwrap()
}

pub fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        writer.start_file(*name, SimpleFileOptions::default()).unwrap();
        writer.write_all(text.as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// Each sheet is a name and the XML of its cells. One named "Hidden" is hidden.
pub fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    xlsx_with(sheets, "", "")
}

/// `calculation` has the attributes that say when formulas are calculated.
pub fn xlsx_with(sheets: &[(&str, &str)], shared_text: &str, calculation: &str) -> Vec<u8> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut list = String::new();
    let mut links = String::new();
    let mut parts = Vec::new();
    for (id, (name, cells)) in sheets.iter().enumerate() {
        let state = if *name == "Hidden" { "hidden" } else { "visible" };
        list += &format!(r#"<sheet name="{name}" state="{state}" r:id="s{id}"/>"#);
        links +=
            &format!(r#"<Relationship Id="s{id}" Type="{TYPES}/worksheet" Target="worksheets/{id}.xml"/>"#);
        let sheet = format!("<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>");
        parts.push((format!("xl/worksheets/{id}.xml"), sheet));
    }
    let root = format!(r#"<Relationship Id="w" Type="{TYPES}/officeDocument" Target="xl/workbook.xml"/>"#);
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        (
            "xl/workbook.xml".into(),
            format!(
                r#"<workbook xmlns:r="{TYPES}"><sheets>{list}</sheets><calcPr {calculation}/></workbook>"#
            ),
        ),
        ("xl/sharedStrings.xml".into(), format!("<sst><si><t>{shared_text}</t></si></sst>")),
    ]);
    zipped(&parts.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>())
}

pub fn number(at: &str, value: &str) -> String {
    format!(r#"<c r="{at}"><v>{value}</v></c>"#)
}

pub fn text(at: &str, text: &str) -> String {
    let text = quick_xml::escape::escape(text);
    format!(r#"<c r="{at}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>"#)
}

pub fn formula(at: &str, result: &str) -> String {
    format!(r#"<c r="{at}"><f>A1*2</f><v>{result}</v></c>"#)
}

pub const BIFF5: u16 = 0x0500;
pub const BIFF8: u16 = 0x0600;

pub fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

/// An xls workbook of one sheet, which has these records.
pub fn xls(version: u16, code_page: u16, cells: &[u8]) -> Vec<u8> {
    let start = |kind: u8| record(0x0809, &[&version.to_le_bytes()[..], &[kind, 0], &[0; 12]].concat());
    let end = record(0x000a, &[]);
    let name: &[u8] = if version == BIFF8 { b"\x01\x00S" } else { b"\x01S" };
    let globals = |sheet_at: u32| {
        let sheet = record(0x0085, &[&sheet_at.to_le_bytes()[..], &[0, 0], name].concat());
        [start(0x05), record(0x0042, &code_page.to_le_bytes()), sheet, end.clone()].concat()
    };
    let stream = [globals(globals(0).len() as u32), start(0x10), cells.to_vec(), end.clone()].concat();
    compound_file(if version == BIFF8 { "Workbook" } else { "Book" }, &stream)
}

/// A compound file with sectors of 4096 bytes: the header, the table of sectors, the directory and one stream.
pub fn compound_file(name: &str, stream: &[u8]) -> Vec<u8> {
    const SECTOR: usize = 4096;
    const END: u32 = 0xffff_fffe;
    let mut bytes = vec![0; 4 * SECTOR];
    let mut put = |at: usize, data: &[u8]| bytes[at..at + data.len()].copy_from_slice(data);
    let words = |words: &[u32]| words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<_>>();
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    put(0, b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1");
    put(24, &[0x3e, 0, 4, 0, 0xfe, 0xff, 12, 0, 6, 0]);
    put(40, &words(&[1, 1, 1, 0, 4096, END, 0, END, 0, 0]));
    put(80, &[0xff; 432]);
    put(SECTOR, &words(&[0xffff_fffd, END, END]));
    put(2 * SECTOR, &utf16("Root Entry"));
    put(2 * SECTOR + 128, &utf16(name));
    put(2 * SECTOR + 128 + 116, &words(&[2, SECTOR as u32]));
    put(3 * SECTOR, stream);
    bytes
}

pub const ODS_TYPE: (&str, &str) = ("mimetype", "application/vnd.oasis.opendocument.spreadsheet");

pub fn ods(tables: &str) -> Vec<u8> {
    let content = format!("<office:document-content>{tables}</office:document-content>");
    ods_with_content(&content)
}

pub fn ods_with_content(content: &str) -> Vec<u8> {
    zipped(&[ODS_TYPE, ("META-INF/manifest.xml", "<manifest:manifest/>"), ("content.xml", content)])
}

pub fn ods_table(name: &str, rows: &str) -> String {
    format!(r#"<table:table table:name="{name}">{rows}</table:table>"#)
}

pub fn ods_rows(repeats: u32, cells: &str) -> String {
    format!(r#"<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>"#)
}

pub fn ods_cells(repeats: u32, value: Option<u32>) -> String {
    let value = value.map(|value| format!(r#"office:value-type="float" office:value="{value}""#));
    format!(r#"<table:table-cell table:number-columns-repeated="{repeats}" {}/>"#, value.unwrap_or_default())
}

/// A file of tests/data/workbooks/.
pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/data/workbooks/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}
