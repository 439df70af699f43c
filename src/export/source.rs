//! Labels, lengths and codewords as arrays in source code.

use std::fmt::{self, Write};

use super::escape;
use super::file::{Export, Format};
use crate::code::integers::BitOrder;
use crate::code::{Code, Notation};
use crate::input::Labels;
use crate::input::saved::format::FORMAT;

pub(super) const TO_A_ROW: usize = 16;

/// A language that source is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// C99, as a header.
    C,
    /// Rust, as a module.
    Rust,
    /// Python 3, as a module.
    Python,
}

impl Language {
    /// Every language.
    pub const ALL: &'static [Self] = &[Self::C, Self::Rust, Self::Python];

    /// The format of a code's arrays in this language, which has its name and extension.
    pub fn format(self) -> Format {
        match self {
            Self::C => Format::C,
            Self::Rust => Format::Rust,
            Self::Python => Format::Python,
        }
    }

    pub(super) fn syntax(self) -> &'static Syntax {
        match self {
            Self::C => &C,
            Self::Rust => &RUST,
            Self::Python => &PYTHON,
        }
    }
}

/// What differs from one language to the next.
pub(super) struct Syntax {
    pub comment: &'static str,
    prologue: &'static str,
    epilogue: &'static str,
    /// Writes the declaration of an integer constant, given its name and value.
    pub constant: fn(&str, &str) -> String,
    /// Writes the start of an array, given its name, the type of its items and their number.
    open: fn(&str, Item, usize) -> String,
    close: &'static str,
    escape: fn(&str) -> String,
    /// Whether a string ends at its first NUL.
    has_terminators: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Item {
    Text,
    Unsigned { bits: u32 },
}

impl Item {
    fn holding(largest: u64) -> Self {
        Self::Unsigned { bits: Self::bits_for(largest) }
    }

    /// The bits of the narrowest unsigned type that holds a number.
    pub fn bits_for(largest: u64) -> u32 {
        (u64::BITS - largest.leading_zeros()).next_power_of_two().max(8)
    }
}

const C: Syntax = Syntax {
    comment: "//",
    prologue: "\n#ifndef BOUNDED_HUFFMAN_CODE_H\n#define BOUNDED_HUFFMAN_CODE_H\n\n#include <stdint.h>\n",
    epilogue: "\n#endif\n",
    constant: |name, value| format!("#define CODE_{name} {value}"),
    open: |name, item, count| match item {
        Item::Text => format!("static const char *const CODE_{name}[{count}] = {{"),
        Item::Unsigned { bits } => format!("static const uint{bits}_t CODE_{name}[{count}] = {{"),
    },
    close: "};",
    escape: escape::c,
    has_terminators: true,
};

const RUST: Syntax = Syntax {
    comment: "//",
    prologue: "",
    epilogue: "",
    constant: |name, value| format!("pub const CODE_{name}: usize = {value};"),
    open: |name, item, count| match item {
        Item::Text => format!("pub static CODE_{name}: [&str; {count}] = ["),
        Item::Unsigned { bits } => format!("pub static CODE_{name}: [u{bits}; {count}] = ["),
    },
    close: "];",
    escape: escape::rust,
    has_terminators: false,
};

const PYTHON: Syntax = Syntax {
    comment: "#",
    prologue: "",
    epilogue: "",
    constant: |name, value| format!("CODE_{name} = {value}"),
    open: |name, _, _| format!("CODE_{name} = ["),
    close: "]",
    escape: escape::python,
    has_terminators: false,
};

/// Writes the source file. Labels and digits of one's own appear only in string literals, because a comment has
/// no way to escape them.
pub(super) fn write(export: &Export<'_>, language: Language, out: &mut dyn Write) -> fmt::Result {
    let Export { labels, code, notation, .. } = export;
    let syntax = language.syntax();
    let comment = syntax.comment;
    writeln!(out, "{comment} A canonical prefix code from {FORMAT}, with its symbols in input order.")?;
    writeln!(out, "{comment} {}\n{}", export.settings_line(false), syntax.prologue)?;
    let radix = code.radix() as usize;
    let longest = code.longest() as usize;
    for (name, value) in [("RADIX", radix), ("SYMBOLS", code.symbols()), ("MAX_LENGTH", longest)] {
        writeln!(out, "{}", (syntax.constant)(name, &value.to_string()))?;
    }

    let mut arrays = Arrays { syntax, out };
    arrays.labels(labels)?;
    arrays.lengths(code)?;

    if !notation.own_digits().is_empty() {
        let digit = |digit: usize| notation.text(&[digit as u32]);
        arrays.texts("How each digit is written, in UTF-8.", "ALPHABET", radix, digit)?;
        let codeword = |symbol| notation.text(&code.codeword(symbol).unwrap_or_default());
        arrays.texts("Each codeword in that alphabet.", "TEXTS", code.symbols(), codeword)?;
    }

    let limit = u128::from(code.radix()).checked_pow(code.longest());
    if let Some(largest) = limit.and_then(|limit| u64::try_from(limit - 1).ok()) {
        for (name, order, end) in
            [("WORDS", BitOrder::MsbFirst, "most"), ("WORDS_REVERSED", BitOrder::LsbFirst, "least")]
        {
            let about = format!(
                "Each codeword as a number in base CODE_RADIX, its first digit the {end} significant."
            );
            arrays.words(&about, name, code, order, largest)?;
        }
    } else {
        let mut starts = vec![0];
        lengths_of(code).for_each(|length| starts.push(starts[starts.len() - 1] + length));
        let about = "Codeword i runs from CODE_DIGITS[CODE_STARTS[i]] up to CODE_DIGITS[CODE_STARTS[i + 1]].";
        arrays.numbers(about, "STARTS", &starts)?;
        let codewords = (0..code.symbols()).map(|symbol| code.codeword(symbol).unwrap_or_default());
        let rows = codewords.filter(|digits| !digits.is_empty()).map(|digits| row(&digits));
        let about = "The digits of the codewords, which are too long for 64-bit numbers.";
        arrays.write(about, "DIGITS", Item::holding(radix as u64 - 1), starts[code.symbols()], rows)?;
    }
    out.write_str(syntax.epilogue)
}

fn lengths_of(code: &Code) -> impl Iterator<Item = usize> {
    (0..code.symbols()).map(|symbol| code.length(symbol).unwrap_or(0) as usize)
}

/// Writes arrays, each under a comment that says what it holds.
pub(super) struct Arrays<'a> {
    pub syntax: &'a Syntax,
    pub out: &'a mut dyn Write,
}

impl Arrays<'_> {
    /// Writes the labels, if the symbols have any.
    pub fn labels(&mut self, labels: &Labels) -> fmt::Result {
        if !labels.are_given() {
            return Ok(());
        }
        self.texts("The name of each symbol, in UTF-8.", "LABELS", labels.len(), |symbol| {
            labels.get(symbol).into()
        })?;
        if self.syntax.has_terminators && labels.iter().any(|label| label.contains('\0')) {
            let sizes: Vec<usize> = labels.iter().map(|label| label.len()).collect();
            self.numbers("The bytes in each label, since some hold a NUL.", "LABEL_SIZES", &sizes)?;
        }
        Ok(())
    }

    pub fn lengths(&mut self, code: &Code) -> fmt::Result {
        let lengths: Vec<usize> = lengths_of(code).collect();
        self.numbers("The digits in each codeword; 0 for a symbol that has none.", "LENGTHS", &lengths)
    }

    /// Writes each codeword as a number of at most `largest`, with its digits in a comment.
    pub fn words(
        &mut self,
        about: &str,
        name: &str,
        code: &Code,
        order: BitOrder,
        largest: u64,
    ) -> fmt::Result {
        let comment = self.syntax.comment;
        let numerals = Notation::new(code.radix());
        let rows = (0..code.symbols()).map(|symbol| {
            let text =
                code.codeword(symbol).map(|digits| numerals.text(&digits)).filter(|text| !text.is_empty());
            let value = code.integer(symbol, order).unwrap_or(0);
            format!("{value:#x},  {comment} {}", text.as_deref().unwrap_or("no digits"))
        });
        self.write(about, name, Item::holding(largest), code.symbols(), rows)
    }

    pub fn write(
        &mut self,
        about: &str,
        name: &str,
        item: Item,
        count: usize,
        rows: impl Iterator<Item = String>,
    ) -> fmt::Result {
        let Syntax { comment, open, close, .. } = self.syntax;
        writeln!(self.out)?;
        for line in about.lines() {
            writeln!(self.out, "{comment} {line}")?;
        }
        writeln!(self.out, "{}", open(name, item, count))?;
        for row in rows {
            writeln!(self.out, "    {row}")?;
        }
        writeln!(self.out, "{close}")
    }

    fn texts(
        &mut self,
        about: &str,
        name: &str,
        count: usize,
        text: impl Fn(usize) -> String,
    ) -> fmt::Result {
        let escape = self.syntax.escape;
        let literals = (0..count).map(|index| format!("\"{}\",", escape(&text(index))));
        self.write(about, name, Item::Text, count, literals)
    }

    fn numbers(&mut self, about: &str, name: &str, numbers: &[usize]) -> fmt::Result {
        let item = Item::holding(numbers.iter().max().map_or(0, |&largest| largest as u64));
        self.write(about, name, item, numbers.len(), numbers.chunks(TO_A_ROW).map(row))
    }
}

pub(super) fn row(numbers: &[impl fmt::Display]) -> String {
    numbers.iter().map(|number| format!("{number},")).collect::<Vec<_>>().join(" ")
}
