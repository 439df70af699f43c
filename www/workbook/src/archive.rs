//! The zip archive around a workbook: which format it holds, and whether it is safe to unpack.

use std::io::{self, Cursor, Read};

use bounded_huffman::limits::MAX_INPUT_BYTES;
use zip::ZipArchive;
use zip::result::ZipError;

use crate::refusal::Refusal;

const ODS_TYPE: &[u8] = b"application/vnd.oasis.opendocument.spreadsheet";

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

pub fn format_of(archive: &mut Archive) -> Result<Format, Refusal> {
    let names: Vec<String> = archive.file_names().flatten().map(|name| name.to_lowercase()).collect();
    if names.iter().any(|name| name == "xl/workbook.bin") {
        // calamine 0.38 reads some cells of this format as empty, which would give wrong weights without a word.
        Err(Refusal::BinaryFormat)
    } else if names.iter().any(|name| name.starts_with("xl/") || name.starts_with("xl\\")) {
        Ok(Format::Xlsx)
    } else if names.iter().any(|name| name == "mimetype") && part(archive, "mimetype")?.starts_with(ODS_TYPE)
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
