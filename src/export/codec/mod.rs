//! A binary code as source with `encode` and `decode`.
//!
//! The functions are the same for every code, and stand in the templates beside this file, where a name between two
//! `@` is a blank. The tables are those of the library's own [decoder](crate::code::decoder).

use std::fmt::{self, Write};

use super::file::{Export, ExportError};
use super::source::{Arrays, Item, Language, row};
use crate::BitOrder;
use crate::code::Code;
use crate::code::decoder::Tables;
use crate::code::decoder::table::{BuiltTables, Entry};
use crate::input::saved::format::FORMAT;
use crate::limits::{MAX_PACKED_LENGTH, MAX_TABLE_ENTRIES};

const ENTRIES_TO_A_ROW: usize = 8;

/// The tables of a code's exported codec, whose first table is indexed by at most `first_bits`.
///
/// With `None`, a code of up to 11 bits has one table. A deeper one gets the first table, of 11 bits or more, that
/// leaves the fewest entries in all.
///
/// ```
/// use bounded_huffman::code::Code;
/// use bounded_huffman::export::codec_tables;
///
/// let code = Code::new(2, &[1, 2, 15].map(Some))?;
/// assert_eq!(codec_tables(&code, None)?.entries(), Some(2048 + 16));
/// assert_eq!(codec_tables(&code, Some(15))?.entries(), Some(32_768));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the code is not binary, or the tables are past [`MAX_TABLE_ENTRIES`].
pub fn codec_tables(code: &Code, first_bits: Option<u32>) -> Result<Tables, ExportError> {
    if code.radix() != 2 {
        return Err(ExportError::NotBinary { radix: code.radix() });
    }
    let longest = code.longest();
    let fitting = |first_bits| {
        let tables = Tables::new(code, first_bits);
        tables.entries().is_some_and(|entries| entries <= MAX_TABLE_ENTRIES as u128).then_some(tables)
    };
    // Of two that take the same room, the wider first table needs fewer look-ups, so it is tried first.
    let widths = (Tables::USUAL_FIRST_BITS.min(longest)..=longest).rev();
    let smallest = match longest {
        ..=MAX_PACKED_LENGTH => widths.filter_map(fitting).min_by_key(Tables::entries),
        _ => None,
    };
    let smallest = smallest.ok_or(ExportError::TooDeep { longest })?;
    match first_bits {
        Some(first_bits) => fitting(first_bits)
            .ok_or(ExportError::TooManyEntries { first_bits, fitting_bits: smallest.first_digits }),
        None => Ok(smallest),
    }
}

/// A codec that is ready to be written.
#[derive(Clone, Debug)]
pub(super) struct Codec<'a> {
    export: &'a Export<'a>,
    language: Language,
    tables: BuiltTables,
}

impl<'a> Codec<'a> {
    pub fn new(export: &'a Export<'a>, language: Language) -> Result<Self, ExportError> {
        let first_bits = codec_tables(export.code, export.first_bits)?.first_digits;
        let tables = BuiltTables::new(export.code, first_bits).expect("the entries have been counted");
        Ok(Self { export, language, tables })
    }

    /// Labels appear only in string literals, because a comment has no way to escape them.
    pub fn write(&self, out: &mut dyn Write) -> fmt::Result {
        let comment = self.language.syntax().comment;
        writeln!(out, "{comment} An encoder and a table decoder for a canonical prefix code from {FORMAT}.")?;
        writeln!(out, "{comment} {}\n{comment}", self.export.settings_line(false))?;
        let template = match self.language {
            Language::C => include_str!("c.txt"),
            Language::Rust => include_str!("rust.txt"),
            Language::Python => include_str!("python.txt"),
        };
        let symbol_bits = Item::bits_for(self.export.code.symbols() as u64 - 1).to_string();
        let has_no_codeword = self.has_no_codeword();
        for line in template.lines() {
            match line {
                "@constants@" => self.write_constants(out)?,
                "@arrays@" => self.write_arrays(out)?,
                _ => {
                    let line = line.replace("@symbol bits@", &symbol_bits);
                    writeln!(out, "{}", line.replace("@has no codeword@", &has_no_codeword))?;
                }
            }
        }
        Ok(())
    }

    /// The test for a symbol without a codeword. Its length tells, unless the only codeword is the empty one.
    fn has_no_codeword(&self) -> String {
        let code = self.export.code;
        match code.symbol_at(0) {
            Some(lone) if code.longest() == 0 => format!("symbol != {lone}"),
            _ => "CODE_LENGTHS[symbol] == 0".into(),
        }
    }

    fn write_constants(&self, out: &mut dyn Write) -> fmt::Result {
        let code = self.export.code;
        let syntax = self.language.syntax();
        let constants = [
            ("SYMBOLS", code.symbols().to_string(), "The symbols, with or without a codeword."),
            ("MAX_LENGTH", code.longest().to_string(), "The bits of the longest codeword."),
            ("FIRST_BITS", self.tables.first_digits.to_string(), "The bits that index the first table."),
            ("BITS", format!("{:#x}", Entry::DIGITS), "The part of an entry that holds a number of bits."),
            ("LINK", format!("{:#x}", Entry::IS_TABLE), "The flag of an entry that leads to a second table."),
            ("UNUSED", format!("{:#x}", Entry::IS_UNUSED), "The entry for bits that start no codeword."),
        ];
        for (name, value, about) in constants {
            writeln!(out, "{}  {} {about}", (syntax.constant)(name, &value), syntax.comment)?;
        }
        Ok(())
    }

    fn write_arrays(&self, out: &mut dyn Write) -> fmt::Result {
        let mut arrays = Arrays { syntax: self.language.syntax(), out };
        arrays.labels(self.export.labels)?;
        arrays.lengths(self.export.code)?;
        let about = "Each codeword as a number, its first bit the most significant.";
        let largest = (1 << self.export.code.longest()) - 1;
        arrays.words(about, "WORDS", self.export.code, BitOrder::MsbFirst, largest)?;

        let entries = &self.tables.entries;
        let rows = entries.chunks(ENTRIES_TO_A_ROW).map(|entries| {
            row(&entries.iter().map(|entry| format!("{:#06x}", entry.packed())).collect::<Vec<_>>())
        });
        let about = "The first table, and after it any second tables. An entry is `symbol << 8 | length`, or CODE_UNUSED,\n\
                     or `start << 8 | CODE_LINK | bits` for the second table at `start`, which `bits` more bits index.";
        arrays.write(about, "TABLE", Item::Unsigned { bits: 8 * Tables::ENTRY_BYTES }, entries.len(), rows)
    }
}
