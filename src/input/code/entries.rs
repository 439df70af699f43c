//! The entries of a code: what one looks like, whether those of a column are lengths or codewords, and their values.

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::OwnCode;
use crate::code::Notation;
use crate::code::byte_values::number;
use crate::input::names::{code_heading, role};
use crate::input::options::CodeAs;
use crate::input::value::{Kind, Written, is_digits};
use crate::limits::MAX_LENGTH;
use crate::phrase::{Phrase, phrase};
use crate::solver::problem::is_separator;

/// What the entries of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Form {
    /// The lengths of the codewords.
    Lengths,
    /// The codewords themselves.
    Codewords,
}

impl Form {
    pub(super) fn of(code: &OwnCode) -> Self {
        if matches!(code, OwnCode::Lengths(_)) { Self::Lengths } else { Self::Codewords }
    }

    pub(super) fn noun(self) -> &'static str {
        if self == Self::Lengths { "length" } else { "codeword" }
    }
}

impl From<CodeAs> for Form {
    fn from(option: CodeAs) -> Self {
        if option == CodeAs::Lengths { Self::Lengths } else { Self::Codewords }
    }
}

impl From<Form> for CodeAs {
    fn from(form: Form) -> Self {
        if form == Form::Lengths { Self::Lengths } else { Self::Codewords }
    }
}

/// What the splitters have to know in order to tell an entry from a word.
#[derive(Clone, Copy)]
pub(in crate::input) struct EntrySyntax {
    pub notation: Notation,
    /// Spaces part the digits of a codeword, as they do above radix 36, and not the entries.
    has_spaced_digits: bool,
}

impl EntrySyntax {
    /// `form` is what the caller says that the entries are.
    pub fn new(text: &str, notation: Notation, form: Option<Form>) -> Self {
        let is_byte = |word: &str| word.len() == 2 && word.starts_with('0');
        let has_byte = || text.split(|sign: char| !sign.is_ascii_alphanumeric() && sign != '.').any(is_byte);
        let has_spaced_digits =
            !notation.separator().is_empty() && form.map_or_else(has_byte, |form| form == Form::Codewords);
        Self { notation, has_spaced_digits }
    }

    /// Any entry counts as a number, and so does a weight beside it. `is_enclosed` says whether the text is known to
    /// be one cell, so that its digits may stand apart.
    pub fn kind(&self, text: &str, is_enclosed: bool) -> Kind {
        let entry = bare(text, self.notation);
        let are_digits = is_digits(entry) || (self.has_spaced_digits && entry.split(' ').all(is_digits));
        if are_digits || self.is_codeword(entry, is_enclosed || text.trim_start().starts_with(['[', '('])) {
            return Kind::Number;
        }
        match Kind::of(text) {
            _ if !entry.is_empty() && is_unused(entry) => Kind::Empty,
            // `1,100` and `1 100` are two entries.
            Kind::Number if Written::new(text).digits.contains([',', ' ']) => Kind::Text,
            kind => kind,
        }
    }

    fn is_codeword(&self, entry: &str, is_enclosed: bool) -> bool {
        if !self.notation.parse(entry).is_ok_and(|digits| !digits.is_empty()) || is_never_codeword(entry) {
            return false;
        }
        if !entry.contains(is_separator) {
            // With enough digits, any word is a codeword.
            return entry.len() < 4 || (role(entry).is_none() && code_heading(entry).is_none());
        }
        let is_one_digit = |run: &str| {
            run.chars().count() <= 1
                && (!self.notation.own_digits().is_empty() || !run.contains(char::is_alphabetic))
        };
        (self.has_spaced_digits && !entry.contains([',', '|']))
            || (is_enclosed
                && (!self.notation.separator().is_empty() || entry.split(is_separator).all(is_one_digit)))
    }

    /// Whether a word after a space is one more digit of the codeword before it.
    pub fn continues(&self, before: &str, word: &str) -> bool {
        // A long codeword has been checked up to its last digit already.
        let last = before.rsplit(' ').next().unwrap_or(before);
        self.has_spaced_digits && self.notation.parse(last).is_ok() && self.kind(word, false) == Kind::Number
    }
}

/// An entry without what surrounds it: quotes, brackets, a comment, a command of LaTeX, a spreadsheet's mark for text, or `0b`.
fn bare(text: &str, notation: Notation) -> &str {
    let mut text = text.trim();
    let has_own_digits = !notation.own_digits().is_empty();
    if is_digits(text) || (has_own_digits && !text.ends_with(',') && notation.parse(text).is_ok()) {
        return text;
    }
    text = text.trim_end_matches(',');
    let pairs = [('"', '"'), ('\'', '\''), ('`', '`'), ('[', ']'), ('(', ')')];
    match pairs.iter().find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close)) {
        Some(inner) => text = inner.trim(),
        None if has_own_digits => {}
        None => {
            text = Some(Written::new(text))
                .filter(|written| !written.is_percent)
                .map_or(text, |written| written.digits)
        }
    }
    let in_command = text.strip_prefix('\\').and_then(|command| command.strip_suffix('}')?.split_once('{'));
    let text = in_command.map_or(text, |(_, argument)| argument).trim_start_matches('\'');
    if notation == Notation::new(2) { text.strip_prefix("0b").unwrap_or(text) } else { text }
}

/// Whether an entry says that its symbol has no codeword.
fn is_unused(entry: &str) -> bool {
    matches!(entry, "" | "-" | "–" | "—" | "null" | "NULL" | "None" | "none" | "nil" | "NA" | "NaN")
}

/// `-` and `NA` are codewords in some digits, but the words of JSON and Python for an unused symbol never are.
fn is_never_codeword(entry: &str) -> bool {
    matches!(entry, "null" | "None")
}

/// A length. pandas and NumPy often write a whole number as `3.0`, `3.` or `3.0e+00`.
fn length(entry: &str) -> Option<u32> {
    // Other spellings of a weight are not taken: `1e3` and `1.000` may well be codewords.
    let as_weight = || {
        let may_be_spelled = entry.contains('+') || !entry.is_ascii();
        let weight = may_be_spelled.then(|| Written::new(entry).parse('.', &mut String::new()).ok())??;
        weight.to_fraction().filter(|&(_, denominator)| denominator == 1)?.0.try_into().ok()
    };
    number(entry.strip_suffix(".0").or(entry.strip_suffix('.')).unwrap_or(entry)).or_else(as_weight)
}

/// Whether a length is more than a code of this many symbols needs, and more than any format allows.
pub(super) fn is_too_long(length: u32, symbols: usize) -> bool {
    length as usize > symbols.max(64)
}

/// The entries of one column, before it is known what they are.
pub(super) struct EntryColumn<'a> {
    entries: Vec<&'a str>,
    /// Whether one of them starts with `0b`.
    is_marked_binary: bool,
    /// The caller's digits, or the numerals that they stand for if more of the entries are in those.
    written_in: Notation,
    notation: Notation,
}

impl<'a> EntryColumn<'a> {
    pub fn new(cells: &'a [Cow<str>], notation: Notation) -> Self {
        let column = |written_in: Notation| Self {
            entries: cells.iter().map(|cell| bare(cell, written_in)).collect(),
            is_marked_binary: cells.iter().any(|cell| cell.trim_start().starts_with("0b")),
            written_in,
            notation,
        };
        let own = column(notation);
        if notation.own_digits().is_empty() {
            return own;
        }
        let numerals = column(Notation::new(notation.radix));
        if numerals.count(Form::Codewords) > own.count(Form::Codewords) { numerals } else { own }
    }

    /// The entry of a row as a codeword, or `None` for an unused symbol. An empty entry stays, since it is the
    /// codeword of a code for one symbol.
    fn codeword(&self, row: usize) -> Option<&'a str> {
        let entry = self.entries[row];
        let is_codeword = || !is_never_codeword(entry) && self.written_in.parse(entry).is_ok();
        (!is_unused(entry) || is_codeword()).then_some(entry)
    }

    /// The entries of the symbols that are used.
    pub fn used(&self) -> impl Iterator<Item = &'a str> {
        (0..self.entries.len()).filter_map(|row| self.codeword(row)).filter(|entry| !entry.is_empty())
    }

    fn fits(&self, entry: &str, form: Form) -> bool {
        match form {
            Form::Lengths => length(entry).is_some(),
            Form::Codewords => self.written_in.parse_each(entry).all(|digit| digit.is_ok()),
        }
    }

    /// How many of the used entries can be read in a form.
    pub fn count(&self, form: Form) -> usize {
        self.used().filter(|entry| self.fits(entry, form)).count()
    }

    /// Whether a row gives no value in a form.
    pub fn is_unfit(&self, row: usize, form: Form) -> bool {
        self.entries[row].is_empty() || !self.fits(self.entries[row], form)
    }

    /// The length that a row gives its symbol in a form. A codeword in unknown digits has one for each character,
    /// or for each run between spaces.
    pub fn length(&self, row: usize, form: Form) -> Option<usize> {
        let Some(entry) = self.codeword(row).filter(|entry| !entry.is_empty()) else { return Some(0) };
        match form {
            Form::Lengths => length(entry).map(|length| length as usize),
            Form::Codewords if self.fits(entry, form) => Some(self.written_in.parse_each(entry).count()),
            Form::Codewords if entry.contains(' ') => Some(entry.split(' ').count()),
            Form::Codewords => Some(entry.chars().count()),
        }
    }

    /// Whether the entries, read in a form, have a Kraft sum of 1. Numbers that are no code hardly ever do.
    pub fn spend_budget(&self, form: Form) -> bool {
        let lengths =
            || (0..self.entries.len()).filter_map(|row| self.length(row, form)).filter(|&length| length > 0);
        let sum: f64 = lengths().map(|length| f64::from(self.notation.radix).powf(-(length as f64))).sum();
        // The shares of numbers in the dozens would be lost in the rounding, and no such code is that deep.
        (sum - 1.0).abs() < 1e-12 && lengths().max() < Some(lengths().count().min(32))
    }

    /// Whether some entry is more likely a weight than a length.
    pub fn are_too_long(&self) -> bool {
        is_too_long(self.used().filter_map(length).max().unwrap_or(0), self.entries.len())
    }

    /// Whether some entry is written as only codewords are, with a zero or `0b` in front.
    pub fn are_plainly_codewords(&self) -> bool {
        let has_leading_zero =
            |entry: &str| entry.len() > 1 && entry.starts_with('0') && !entry.starts_with("0x");
        self.is_marked_binary || self.used().any(|entry| has_leading_zero(entry) && !entry.contains('.'))
    }

    /// The likelier form, and whether the other is plausible too.
    pub fn guess(&self, are_labelled: bool) -> (Form, bool) {
        if self.are_plainly_codewords() {
            return (Form::Codewords, false);
        }
        let used = self.used().count();
        let lengths = self.count(Form::Lengths);
        let codewords = self.count(Form::Codewords);
        // Codewords differ, unless by mistake, whereas lengths repeat and are seldom in the hundreds.
        let repeats = used - self.used().collect::<BTreeSet<_>>().len();
        let longest = self.used().filter(|entry| !entry.starts_with("0x")).map(str::len).max().unwrap_or(0);
        let mostly_differ = 2 * repeats < used;
        let are_codewords = match (lengths == used, codewords == used) {
            (false, true) => true,
            (true, true) => repeats == 0 || mostly_differ && longest > 1,
            // One mistake among codewords should be blamed on itself.
            (false, false) if codewords > lengths => true,
            (_, false) => mostly_differ && longest > 2 && 2 * codewords > used,
        };
        // A list with labels has no need to name an unused symbol, so its 0 is rather a codeword.
        let has_codeword_zero = are_labelled && longest > 1 && self.used().any(|entry| entry == "0");
        let is_clear =
            lengths < used || codewords < used || (are_codewords && (longest > 2 || has_codeword_zero));
        (if are_codewords { Form::Codewords } else { Form::Lengths }, !is_clear)
    }

    /// The code, with any codewords in the caller's digits. An error has the row at fault, and what to say of it.
    pub fn read(&self, form: Form) -> Result<OwnCode, (usize, Phrase)> {
        let rows = 0..self.entries.len();
        let as_length = |row: usize| match self.entries[row] {
            entry if is_unused(entry) => Ok(None),
            entry => length(entry).filter(|&length| length <= MAX_LENGTH).map(Some).ok_or_else(|| {
                let complaint = phrase!(
                    "is not a length: use a whole number up to {MAX_LENGTH}, or 0 for an unused symbol",
                    MAX_LENGTH
                );
                (row, complaint)
            }),
        };
        let as_codeword =
            |row: usize| match self.codeword(row).map(|entry| (entry, self.written_in.parse(entry))) {
                None => Ok(None),
                Some((entry, Ok(_))) if self.written_in == self.notation && !entry.contains(is_separator) => {
                    Ok(Some(entry.into()))
                }
                Some((_, Ok(digits))) => Ok(Some(self.notation.text(&digits))),
                Some((_, Err(_))) => Err((
                    row,
                    phrase!("is not a codeword: use {digits}, or change the radix", digits = self.written_in),
                )),
            };
        Ok(match form {
            Form::Lengths => OwnCode::Lengths(rows.map(as_length).collect::<Result<_, _>>()?),
            Form::Codewords => OwnCode::Codewords(rows.map(as_codeword).collect::<Result<_, _>>()?),
        })
    }
}
