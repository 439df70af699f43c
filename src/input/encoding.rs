//! Detects the encoding of a file and decodes it.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::decisions::Decisions;
use super::error::InputError;
use super::lines::line_ends;
use super::options::{Encoding, MenuValue, OptionKey};
use crate::phrase::phrase;

/// Where Windows-1252 differs from Latin-1: the bytes 0x80 to 0x9F.
const WINDOWS_1252: [u16; 32] = [
    0x20ac, 0x81, 0x201a, 0x192, 0x201e, 0x2026, 0x2020, 0x2021, 0x2c6, 0x2030, 0x160, 0x2039, 0x152, 0x8d,
    0x17d, 0x8f, 0x90, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014, 0x2dc, 0x2122, 0x161, 0x203a,
    0x153, 0x9d, 0x17e, 0x178,
];

/// How many bytes are examined to recognise binary files, and UTF-16 without a byte-order mark.
const SAMPLE_BYTES: usize = 4096;

/// Decodes bytes in the encoding of this name in the Encoding Standard, such as "gbk", as a browser's
/// `TextDecoder` does: bad bytes become U+FFFD. It returns `None` for an encoding that it does not know.
pub type Decoder = fn(encoding: &str, bytes: &[u8]) -> Option<String>;

static DECODER: OnceLock<Decoder> = OnceLock::new();

/// Lends the reader a decoder for the encodings beyond UTF-8, UTF-16 and Windows-1252, whose tables are too
/// large to be built in. Only the first call in a program counts.
pub fn set_decoder(decoder: Decoder) {
    DECODER.get_or_init(|| decoder);
}

pub(super) fn decode<'a>(bytes: &'a [u8], decisions: &mut Decisions) -> Result<Cow<'a, str>, InputError> {
    let utf8 = str::from_utf8(bytes);
    let detected = match bytes {
        [0xff, 0xfe, ..] => Encoding::Utf16Le,
        [0xfe, 0xff, ..] => Encoding::Utf16Be,
        [0xef, 0xbb, 0xbf, ..] => Encoding::Utf8,
        _ => unmarked_utf16(bytes).unwrap_or(if utf8.is_ok() || is_mostly_utf8(bytes) {
            Encoding::Utf8
        } else {
            Encoding::Windows1252
        }),
    };
    let encoding = decisions.decide(detected, detected == Encoding::Windows1252);
    if DECODER.get().is_none() {
        decisions.shorten_menu(OptionKey::Encoding, Encoding::Windows1252.index() + 1);
    }
    if decisions.forced::<Encoding>().is_none() {
        refuse_binary(bytes, encoding, decisions.sought.is_code())
            .inspect_err(|_| decisions.doubt(OptionKey::Count))?;
    }
    match encoding {
        Encoding::Utf8 => {
            utf8.map(Cow::Borrowed).map_err(|error| invalid(&bytes[..error.valid_up_to()], "UTF-8"))
        }
        Encoding::Windows1252 => {
            if utf8.is_err() {
                let remedy = "If labels look wrong, it has another encoding";
                decisions
                    .note(phrase!("The file is not UTF-8, and was read as Windows-1252. {remedy}.", remedy));
            }
            Ok(bytes.iter().map(|&byte| from_windows_1252(byte)).collect())
        }
        Encoding::Utf16Le | Encoding::Utf16Be => {
            from_utf16(bytes, encoding == Encoding::Utf16Be).map(Cow::Owned)
        }
        _ => with_lent_decoder(bytes, encoding.name()).map(Cow::Owned),
    }
}

fn with_lent_decoder(bytes: &[u8], encoding: &str) -> Result<String, InputError> {
    let Some(text) = DECODER.get().and_then(|decoder| decoder(encoding, bytes)) else {
        return Err(InputError::new(phrase!(
            "There is no decoder for {encoding} here: save the file as UTF-8",
            encoding
        )));
    };
    match text.find(char::REPLACEMENT_CHARACTER) {
        Some(at) => Err(invalid(&text.as_bytes()[..at], encoding)),
        None => Ok(text),
    }
}

fn refuse_binary(bytes: &[u8], encoding: Encoding, is_code: bool) -> Result<(), InputError> {
    let is_archive = is_archive(bytes);
    let message = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "This file is in UTF-32: save it as UTF-8",
        _ if !is_archive && (encoding != Encoding::Windows1252 || !has_many_controls(bytes)) => return Ok(()),
        _ if is_code => {
            "This file is not text, so no code can be read from it: give its lengths or codewords"
        }
        _ if is_archive => {
            "This is a workbook or an archive, not text: copy the cells, save them as CSV, or count its bytes"
        }
        _ => "This file is not text, so only its bytes can be counted",
    };
    Err(InputError::new(message.into()))
}

/// Whether the bytes start as a zip archive does, or as the compound file of an old workbook.
pub(super) fn is_archive(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..])
}

/// Whether the first bytes have more control characters than any text would.
pub(super) fn has_many_controls(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    sample.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25)).count() * 25 > sample.len()
}

/// Whether the bytes are UTF-8 apart from a few strays. Such a file is refused at the first stray byte,
/// because reading it as Windows-1252 would garble all its other labels.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut characters = 0;
    let mut strays = 0;
    for chunk in bytes.utf8_chunks() {
        characters += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        strays += chunk.invalid().len();
    }
    characters > 2 * strays
}

/// Recognises UTF-16 without a byte-order mark. Its ASCII characters have a zero byte, which is always on
/// the same side of the pair.
fn unmarked_utf16(bytes: &[u8]) -> Option<Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros = |side: usize| sample.chunks_exact(2).filter(|pair| pair[side] == 0).count();
    let first = zeros(0);
    let second = zeros(1);
    let is_lopsided = first.max(second) * 16 > sample.len() && first.max(second) > first.min(second) * 4;
    (is_lopsided && bytes.len().is_multiple_of(2)).then_some(if first > second {
        Encoding::Utf16Be
    } else {
        Encoding::Utf16Le
    })
}

fn from_windows_1252(byte: u8) -> char {
    let special = WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80)));
    special.and_then(|&code| char::from_u32(code.into())).unwrap_or(byte.into())
}

fn from_utf16(bytes: &[u8], big_endian: bool) -> Result<String, InputError> {
    let high = usize::from(!big_endian);
    let units = bytes.chunks_exact(2).map(|pair| u16::from_be_bytes([pair[high], pair[1 - high]]));
    let mut text = String::with_capacity(bytes.len() / 2);
    for character in char::decode_utf16(units) {
        text.push(character.map_err(|_| invalid(text.as_bytes(), "UTF-16"))?);
    }
    if bytes.len().is_multiple_of(2) { Ok(text) } else { Err(invalid(text.as_bytes(), "UTF-16")) }
}

fn invalid(valid_part: &[u8], encoding: &str) -> InputError {
    InputError::new(phrase!("the bytes are not valid {encoding}: correct them", encoding))
        .on_line(line_ends(valid_part) + 1)
}
