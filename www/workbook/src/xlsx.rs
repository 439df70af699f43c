//! Prepares an xlsx workbook for calamine 0.38, which trims each text that is not marked `xml:space="preserve"`,
//! and does not tell whether the results of formulas are up to date.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipWriter;

use crate::archive::{Archive, attribute, uncompressed};
use crate::refusal::Refusal;

const WHITE_SPACE: [char; 4] = [' ', '\t', '\r', '\n'];

pub struct Prepared<'a> {
    /// The archive, with the white space of its texts marked.
    pub bytes: Cow<'a, [u8]>,
    /// Whether the writer left it to a spreadsheet program to work out the formulas.
    pub awaits_calculation: bool,
}

pub fn prepare(mut archive: Archive<'_>) -> Result<Prepared<'_>, Refusal> {
    let mut awaits_calculation = false;
    let mut marked = BTreeMap::new();
    for index in 0..archive.len() {
        let mut file = archive.by_index(index)?;
        let name = file.name()?.into_owned();
        let mut xml = String::new();
        // Whether a part that cannot be surveyed matters is for calamine to judge.
        if name.to_lowercase().ends_with(".xml")
            && file.read_to_string(&mut xml).is_ok()
            && let Some(part) = survey(&xml)
        {
            awaits_calculation |= part.awaits_calculation;
            marked.extend(part.marked.map(|xml| (index, (name, xml))));
        }
    }
    if marked.is_empty() {
        return Ok(Prepared { bytes: archive.into_inner().into_inner().into(), awaits_calculation });
    }
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        if let Some((name, xml)) = marked.remove(&index) {
            writer.start_file(name, uncompressed())?;
            writer.write_all(xml.as_bytes())?;
        } else {
            writer.raw_copy_file(archive.by_index_raw(index)?)?;
        }
    }
    Ok(Prepared { bytes: writer.finish()?.into_inner().into(), awaits_calculation })
}

struct PartSurvey {
    /// The part anew, if one of its texts needed the mark.
    marked: Option<String>,
    awaits_calculation: bool,
}

/// `None` if the part is not well formed.
fn survey(xml: &str) -> Option<PartSurvey> {
    // The reader's positions do not count a byte-order mark.
    let xml = xml.trim_start_matches('\u{feff}');
    let mut reader = Reader::from_str(xml);
    let mut awaits_calculation = false;
    let mut marked = String::new();
    let mut copied = 0;
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) if tag.local_name().as_ref() == "calcPr" => {
                awaits_calculation = asks_for_calculation(&tag);
            }
            Event::Start(tag) if tag.local_name().as_ref() == "t" => {
                let inside = reader.read_to_end(tag.name()).ok()?;
                let start = inside.start as usize;
                let end = inside.end as usize;
                let text = xml.get(start..end)?;
                if has_outer_space(text) && attribute(&tag, "xml:space").is_none() {
                    marked += xml.get(copied..start)?.strip_suffix('>')?;
                    marked += r#" xml:space="preserve">"#;
                    // XML would make a line feed of a lone carriage return, and both can be labels.
                    marked += &text.replace("\r\n", "\n").replace('\r', "&#13;");
                    copied = end;
                }
            }
            Event::Eof => {
                let marked = (copied > 0).then(|| marked + &xml[copied..]);
                return Some(PartSurvey { marked, awaits_calculation });
            }
            _ => {}
        }
    }
}

/// White space can also be written as a reference, such as `&#10;`, or stand in a CDATA section.
fn has_outer_space(text: &str) -> bool {
    let bare = text.trim_start_matches("<![CDATA[").trim_end_matches("]]>");
    let plain = quick_xml::escape::unescape(bare).unwrap_or(bare.into());
    plain.starts_with(WHITE_SPACE) || plain.ends_with(WHITE_SPACE)
}

/// XlsxWriter asks for a calculation on loading. In its manual mode it says instead that none came before saving.
fn asks_for_calculation(properties: &BytesStart) -> bool {
    matches!(attribute(properties, "fullCalcOnLoad").as_deref(), Some("1" | "true"))
        || matches!(attribute(properties, "calcOnSave").as_deref(), Some("0" | "false"))
}
