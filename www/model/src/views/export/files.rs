//! A study's code as a file in one of the library's formats: in pieces, as one text, or only its first lines.

use std::fmt::{self, Write};

use bounded_huffman::export::{Export, FileKind, Format};
use serde::{Deserialize, Serialize};

use super::codec::if_fitting;
use super::opening::{Capped, Opening};
use crate::problem::solving::{Failure, Query, Study};
use crate::text::size_in_words;

/// A file leaves the worker's memory in pieces of about this size.
const PIECE_BYTES: usize = 1 << 20;
/// A longer text would hold up the page, and whatever it is pasted into.
const LONGEST_TEXT: usize = 8 << 20;

/// The file of one kind.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct CodeFile {
    /// The kind's place in [`FileKind::ALL`], which can be sent.
    place: usize,
    first_bits: Option<u32>,
}

impl CodeFile {
    pub fn new(kind: impl Into<FileKind>) -> Self {
        let kind = kind.into();
        Self { place: FileKind::ALL.iter().take_while(|&&other| other != kind).count(), first_bits: None }
    }

    /// Gives a codec a first table of these bits, if its tables then fit.
    pub fn with_first_bits(self, first_bits: Option<u32>) -> Self {
        Self { first_bits, ..self }
    }

    pub fn kind(self) -> FileKind {
        FileKind::ALL[self.place]
    }

    /// Hands over the whole file, piece by piece.
    pub fn write_in_pieces(self, study: &Study, on_piece: &dyn Fn(&str)) -> Result<(), Failure> {
        let mut pieces = Pieces { held: String::new(), on_piece };
        self.write(study, &mut pieces)?;
        on_piece(&pieces.held);
        Ok(())
    }

    /// Writes as much as `out` takes, and says whether that was all.
    fn write(self, study: &Study, out: &mut dyn Write) -> Result<bool, Failure> {
        let table = &study.table;
        let settings = &study.summary.settings;
        let code = study.code();
        let export = Export::new(&table.labels, &table.weights, settings, code).map_err(Failure::of)?;
        let export = export.with_first_bits(if_fitting(code, self.first_bits));
        let file = export.file(self.kind()).map_err(Failure::of)?;
        Ok(write!(out, "{file}").is_ok())
    }
}

/// Gathers small writes into pieces.
struct Pieces<'a> {
    held: String,
    on_piece: &'a dyn Fn(&str),
}

impl Write for Pieces<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.held.len() >= PIECE_BYTES {
            (self.on_piece)(&self.held);
            self.held.clear();
        }
        self.held.write_str(text)
    }
}

/// Asks for a file as one text, to be copied. A large file is refused.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFile(pub CodeFile);

impl GetFile {
    pub fn new(format: Format) -> Self {
        Self(CodeFile::new(format))
    }
}

impl Query for GetFile {
    type Answer = Result<String, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let mut out = Capped::new(LONGEST_TEXT);
        if self.0.write(study, &mut out)? {
            return Ok(out.text);
        }
        let limit = size_in_words(LONGEST_TEXT as u64);
        Err(format!("this file is past the limit of {limit} for a copy: save it instead").into())
    }
}

/// Asks for the first lines of a file. The rest is never written.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetOpening(pub CodeFile);

impl Query for GetOpening {
    type Answer = Result<Opening, Failure>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let mut out = Capped::new(Opening::ENOUGH_BYTES);
        self.0.write(study, &mut out)?;
        Ok(Opening::of(&out.text))
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use super::*;
    use crate::testing::{NINE, test_study};

    fn pieces(study: &Study, format: Format) -> Vec<String> {
        let pieces = RefCell::new(Vec::new());
        let keep = |piece: &str| pieces.borrow_mut().push(piece.to_owned());
        CodeFile::new(format).write_in_pieces(study, &keep).unwrap();
        pieces.take()
    }

    fn opening(study: &Study, format: Format) -> Opening {
        GetOpening(CodeFile::new(format)).answer(study, &|_| {}).unwrap()
    }

    #[test]
    fn a_small_file_is_previewed_and_copied_whole() {
        let study = test_study(NINE, &[]);
        for &format in Format::ALL {
            let text = GetFile::new(format).answer(&study, &|_| {}).unwrap();
            assert_eq!(pieces(&study, format).concat(), text);
            let opening = opening(&study, format);
            assert!(opening.is_whole && opening.text.lines().eq(text.lines()), "{opening:?}");
        }
    }

    #[test]
    fn a_large_file_comes_in_pieces_and_is_not_copied() {
        let padding = "é".repeat(500);
        let rows: String = (1..=9000).map(|row| format!("w{row}{padding}\t{row}\n")).collect();
        let study = test_study(&rows, &[]);
        let table = &study.table;
        let export = Export::new(&table.labels, &table.weights, &study.summary.settings, study.code());
        let pieces = pieces(&study, Format::Json);
        assert!(pieces.concat() == export.unwrap().text(Format::Json));
        assert!(pieces.iter().all(|piece| piece.len() < PIECE_BYTES + 2000));

        let opening = opening(&study, Format::Json);
        assert!(!opening.is_whole && pieces[0].starts_with(&opening.text));
        let refusal = GetFile::new(Format::Json).answer(&study, &|_| {}).unwrap_err();
        assert_eq!(refusal.message, "This file is past the limit of 8 MB for a copy: save it instead.");
    }
}
