//! Opens one of Microsoft's compound files: an xls workbook, an encrypted xlsx, or something else, such as an
//! installer or an older document of Word.

use std::io::Cursor;

use calamine::{Reader, Xls, XlsError, XlsOptions, Xlsx, XlsxError};

use crate::refusal::Refusal;

pub const COMPOUND_FILE: &[u8] = &[0xd0, 0xcf, 0x11, 0xe0];
/// Every stream, and every entry of the directory, starts at a multiple of this many bytes.
const ALIGNMENT: usize = 64;
/// The version of the format since Excel 97.
const BIFF8: u16 = 0x0600;
const UTF_16_CODE_PAGE: u16 = 1200;

pub fn open(bytes: &[u8]) -> Result<Xls<Cursor<&[u8]>>, Refusal> {
    if is_something_else(bytes) {
        return Err(Refusal::NotAWorkbook);
    }
    if matches!(Xlsx::new(Cursor::new(bytes)), Err(XlsxError::Password)) {
        return Err(Refusal::Encrypted);
    }
    // The texts of BIFF8 are Unicode whichever code page the file names (MS-XLS, 2.5.294), but calamine would
    // decode them by that page. Older versions do need theirs.
    let mut options = XlsOptions::default();
    options.force_codepage = versions(bytes).any(|version| version == BIFF8).then_some(UTF_16_CODE_PAGE);
    Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => Refusal::Encrypted,
        // calamine does not export the type of this error, so only its words tell the cause.
        XlsError::Cfb(error) if error.to_string() == "Cannot find Workbook stream" => Refusal::NotAWorkbook,
        _ => Refusal::Damaged,
    })
}

/// Whether the file has a directory, but no trace of a workbook. calamine takes some such files for damaged.
fn is_something_else(bytes: &[u8]) -> bool {
    let has_entry = |name: &str| {
        let name: Vec<u8> = name.bytes().chain([0]).flat_map(|letter| [letter, 0]).collect();
        bytes.chunks_exact(ALIGNMENT).any(|entry| entry[..name.len()].eq_ignore_ascii_case(&name))
    };
    has_entry("Root Entry")
        && !["Workbook", "Book", "EncryptedPackage"].into_iter().any(has_entry)
        && versions(bytes).next().is_none()
}

/// The version of each stream that starts with the BOF record of a workbook. calamine keeps it to itself.
fn versions(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.chunks(ALIGNMENT).filter_map(|start| match *start {
        [0x09, 0x08, _, 0, low, high, 0x05, 0, ..] => Some(u16::from_le_bytes([low, high])),
        _ => None,
    })
}
