//! Writes small workbooks.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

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
    xlsx_with(sheets, "")
}

pub fn xlsx_with(sheets: &[(&str, &str)], shared_text: &str) -> Vec<u8> {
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
            format!(r#"<workbook xmlns:r="{TYPES}"><sheets>{list}</sheets></workbook>"#),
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
