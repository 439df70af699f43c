//! The zip archive around a workbook: which format it holds, whether it is safe to unpack, and its parts.

use std::io::{self, Cursor, Read};

use bounded_huffman::limits::MAX_INPUT_BYTES;
use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive};

use crate::refusal::Refusal;

const ODS_TYPE: &[u8] = b"application/vnd.oasis.opendocument.spreadsheet";
/// How the header before each part starts.
const PART_HEADER: &[u8] = b"PK\x03\x04";
/// How the names start of the parts that can come before a workbook's own, and do not tell it from a document.
const COMMON_PARTS: [&str; 5] = ["[content_types].xml", "_rels", "docprops", "customxml", "mimetype"];

pub type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub enum Format {
    Xlsx,
    Ods,
}

impl From<ZipError> for Refusal {
    fn from(error: ZipError) -> Self {
        match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => Self::Encrypted,
            _ => Self::Damaged,
        }
    }
}

impl From<io::Error> for Refusal {
    fn from(_: io::Error) -> Self {
        Self::Damaged
    }
}

pub fn open(bytes: &[u8]) -> Result<Archive<'_>, Refusal> {
    ZipArchive::new(Cursor::new(bytes))
        .map_err(|error| if is_something_else(bytes) { Refusal::NotAWorkbook } else { error.into() })
}

/// Whether an archive whose directory cannot be read shows by the headers of its parts that it was no workbook.
fn is_something_else(bytes: &[u8]) -> bool {
    let names = || (0..bytes.len()).filter_map(|start| name_in_header(&bytes[start..]));
    names().any(|name| !COMMON_PARTS.iter().any(|common| name.starts_with(common)))
        && !names().any(|name| is_in_excel_folder(&name))
        && !bytes.windows(ODS_TYPE.len()).any(|window| window == ODS_TYPE)
}

/// The name in lower case, if a part's header starts here. Its length is at byte 26, and it starts at byte 30.
fn name_in_header(header: &[u8]) -> Option<String> {
    const TELLING_BYTES: usize = 32;
    let length = header.starts_with(PART_HEADER).then(|| header.get(26..28))??;
    let length = usize::from(u16::from_le_bytes([length[0], length[1]])).min(TELLING_BYTES);
    Some(String::from_utf8_lossy(header.get(30..30 + length)?).to_lowercase())
}

fn is_in_excel_folder(name: &str) -> bool {
    name.starts_with("xl/") || name.starts_with("xl\\")
}

pub fn format_of(archive: &mut Archive) -> Result<Format, Refusal> {
    let names: Vec<String> = archive.file_names().flatten().map(|name| name.to_lowercase()).collect();
    let has = |wanted: &str| names.iter().any(|name| name.replace('\\', "/") == wanted);
    // Any archive can have a folder named xl.
    let is_package = ["[content_types].xml", "_rels/.rels", "xl/workbook.xml"].into_iter().any(has);
    if has("xl/workbook.bin") {
        // calamine 0.38 reads some cells of this format as empty, which would give wrong weights without a word.
        Err(Refusal::BinaryFormat)
    } else if is_package && names.iter().any(|name| is_in_excel_folder(name)) {
        Ok(Format::Xlsx)
    } else if archive.index_for_name("mimetype").is_some() && part(archive, "mimetype")?.starts_with(ODS_TYPE)
    {
        Ok(Format::Ods)
    } else {
        Err(Refusal::NotAWorkbook)
    }
}

/// Unpacks everything once without keeping it, because the sizes that an archive declares may be false.
pub fn check_unpacked_size(archive: &mut Archive) -> Result<(), Refusal> {
    let mut room = MAX_INPUT_BYTES as u64;
    for index in 0..archive.len() {
        let size = io::copy(&mut archive.by_index(index)?.take(room + 1), &mut io::sink())?;
        room = room.checked_sub(size).ok_or(Refusal::UnpacksTooLarge)?;
    }
    Ok(())
}

pub fn part(archive: &mut Archive, name: &str) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    archive.by_name(name)?.take(MAX_INPUT_BYTES as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// How a part is written that calamine reads straight afterwards.
pub fn uncompressed() -> SimpleFileOptions {
    SimpleFileOptions::default().compression_method(CompressionMethod::Stored)
}

pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
