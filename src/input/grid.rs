//! Rows of cells that point into the input, so that no cell needs a `String`.

use std::borrow::Cow;
use std::ops::Range;

use super::code::EntrySyntax;
use super::error::{InputError, check_limit};
use super::html_text;
use super::lines::line_ends;
use super::names::{Role, code_heading, role};
use super::options::{Layout, OptionKey};
use super::shown::Mark;
use super::value::Kind;
use crate::escapes::unescape;
use crate::limits::MAX_CELLS;
use crate::phrase::{ToPhrase, phrase};
use crate::text::quoted;

/// Guesses look at no more than this many rows, and this many cells of a row.
pub(super) const SAMPLE: usize = 200;

/// How the text of a cell is to be decoded.
#[derive(Clone, Copy)]
pub(super) enum Style {
    Plain,
    /// Inside CSV quotes, where a quote is doubled.
    Quoted,
    /// Inside a string of a programming language.
    Escaped,
    /// The arguments of Python's `Fraction(1, 3)`.
    Fraction,
    /// In a Markdown table, where a bar is written `\|`.
    Markdown,
    /// In an HTML table, with tags and character references.
    Html,
}

/// A span of the input and its style, packed into eight bytes. The length fits in 29 bits because decoded
/// input is always shorter than 2²⁹ bytes.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    start: u32,
    length_and_style: u32,
}

impl Cell {
    pub fn new(span: Range<usize>, style: Style) -> Self {
        Self { start: span.start as u32, length_and_style: (span.len() as u32) << 3 | style as u32 }
    }

    pub fn plain(span: Range<usize>) -> Self {
        Self::new(span, Style::Plain)
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.start() + (self.length_and_style >> 3) as usize
    }

    /// An empty cell at the same position, so that a message about it names the right line.
    pub fn emptied(self) -> Self {
        Self { length_and_style: 0, ..self }
    }

    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    pub fn has_style(self, style: Style) -> bool {
        self.length_and_style & 7 == style as u32
    }

    #[inline]
    pub fn text(self, source: &str) -> Cow<'_, str> {
        let raw = &source[self.range()];
        if self.has_style(Style::Plain) { raw.into() } else { self.decoded(raw) }
    }

    fn decoded(self, raw: &str) -> Cow<'_, str> {
        let (from, to) = match self {
            _ if self.has_style(Style::Escaped) => return unescape(raw),
            _ if self.has_style(Style::Html) => return html_text::text_of(raw),
            _ if self.has_style(Style::Quoted) => ("\"\"", "\""),
            _ if self.has_style(Style::Fraction) => (",", "/"),
            _ => ("\\|", "|"),
        };
        if raw.bytes().any(|byte| byte == from.as_bytes()[0]) {
            raw.replace(from, to).into()
        } else {
            raw.into()
        }
    }
}

/// What the cells are read for. The splitters need it only to tell a value from a word.
#[derive(Clone, Copy, Default)]
#[expect(clippy::large_enum_variant, reason = "there is one to a grid")]
pub(super) enum Sought {
    #[default]
    Weights,
    Code(EntrySyntax),
}

impl Sought {
    pub fn is_code(&self) -> bool {
        matches!(self, Self::Code(_))
    }

    /// What a text is. `is_enclosed` says whether spaces inside it are known not to divide it.
    pub fn kind(&self, text: &str, is_enclosed: bool) -> Kind {
        match self {
            Self::Weights => Kind::of(text),
            Self::Code(syntax) => syntax.kind(text, is_enclosed),
        }
    }

    /// Whether a sign is among the user's own digits, and so divides and encloses nothing.
    pub fn has_digit(&self, sign: impl Into<char>) -> bool {
        matches!(self, Self::Code(syntax) if syntax.notation.own_digits().contains(&sign.into()))
    }

    /// Whether a heading is one that stands over values, which is the best sign of a header.
    pub fn is_named_by(&self, heading: &str) -> bool {
        role(heading) == Some(Role::Weight) || (self.is_code() && code_heading(heading).is_some())
    }

    /// What a sentence calls the value of one symbol.
    pub fn one_value(&self) -> &'static str {
        if self.is_code() { "an entry" } else { "a weight" }
    }

    /// The option that chooses the column of what is sought.
    pub fn column_key(&self) -> OptionKey {
        if self.is_code() { OptionKey::CodeColumn } else { OptionKey::WeightColumn }
    }

    /// The mark of the cells that hold what is sought.
    pub fn mark(&self) -> Mark {
        if self.is_code() { Mark::Code } else { Mark::Weight }
    }
}

/// What the syntax of the input already tells about the table.
#[derive(Clone, Copy, Default)]
pub(super) struct Hints {
    pub layout: Option<Layout>,
    pub has_header: Option<bool>,
    /// Which of two columns holds the weights.
    pub weight_column: Option<usize>,
    /// The rows are keys and values, so their columns have no other names.
    pub is_pairs: bool,
    /// The input is source code, so it has no title or footer and its decimal mark is the point.
    pub is_literal: bool,
    /// Spaces divide the cells, so an empty cell leaves no trace.
    pub is_spaced: bool,
    /// One character divides the cells, so a cell may have spaces inside.
    pub is_delimited: bool,
    /// The table is an export, whose labels are escaped and whose other numbers are settings.
    pub is_export: bool,
    /// Commas divide the cells, so the comma is unlikely to be the decimal mark.
    pub has_commas: bool,
    /// Every cell is a weight, so there is no table to find.
    pub is_bare_list: bool,
    /// Tags divide the cells, so the numbers inside tags are not data.
    pub is_html: bool,
    /// Some weight has a comment or a footnote in its cell. This one is known only once the weights are read.
    pub has_annotated_weights: bool,
}

impl Hints {
    /// For rows of a key and its value.
    pub fn pairs() -> Self {
        Self { is_pairs: true, layout: Some(Layout::Rows), weight_column: Some(1), ..Self::default() }
    }
}

#[derive(Default)]
pub(super) struct Grid<'a> {
    pub source: &'a str,
    pub cells: Vec<Cell>,
    /// Each row is a range of `cells`, and is never empty.
    pub rows: Vec<Range<u32>>,
    pub hints: Hints,
    pub sought: Sought,
}

impl<'a> Grid<'a> {
    pub fn new(source: &'a str, hints: Hints, sought: Sought) -> Self {
        Self { source, hints, sought, ..Self::default() }
    }

    pub fn push(&mut self, cell: Cell) -> Result<(), InputError> {
        self.cells.push(cell);
        check_limit(self.cells.len(), MAX_CELLS, "cell")
    }

    /// Makes a row of the cells from `first` on, unless all of them are blank.
    pub fn end_row(&mut self, first: usize) {
        if self.cells[first..].iter().all(|&cell| self.is_blank(cell)) {
            self.cells.truncate(first);
        } else {
            self.rows.push(first as u32..self.cells.len() as u32);
        }
    }

    /// Removes rows, given in rising order.
    pub fn remove_rows(&mut self, removed: &[usize]) {
        let mut removed = removed.iter().copied().peekable();
        let mut rows = 0..;
        if removed.peek().is_some() {
            self.rows.retain(|_| removed.next_if_eq(&rows.next().unwrap_or_default()).is_none());
        }
    }

    /// Every cell of a row, including blank ones. Past the last row there are no cells.
    pub fn full_row(&self, row: usize) -> &[Cell] {
        self.rows.get(row).map_or(&[], |cells| &self.cells[cells.start as usize..cells.end as usize])
    }

    /// A row without the blank cells at its end.
    pub fn row(&self, row: usize) -> &[Cell] {
        let cells = self.full_row(row);
        &cells[..cells.iter().rposition(|&cell| !self.is_blank(cell)).map_or(0, |last| last + 1)]
    }

    /// A cell, or an empty one where the row is too short.
    pub fn cell(&self, row: usize, column: usize) -> Cell {
        let cells = self.full_row(row);
        cells
            .get(column)
            .copied()
            .unwrap_or_else(|| cells.last().map_or(Cell::plain(0..0), |last| last.emptied()))
    }

    pub fn text(&self, cell: Cell) -> Cow<'a, str> {
        cell.text(self.source)
    }

    /// The cell as it stands in the input, escapes and all.
    pub fn raw(&self, cell: Cell) -> &'a str {
        &self.source[cell.start()..cell.end()]
    }

    pub fn kind(&self, cell: Cell) -> Kind {
        self.sought.kind(&self.text(cell), self.hints.is_delimited || !cell.has_style(Style::Plain))
    }

    /// Whether one of the first of these cells is a heading that stands over values.
    pub fn names_values(&self, cells: &[Cell]) -> bool {
        const MOST_NAMES: usize = 64;
        cells.iter().take(MOST_NAMES).any(|&cell| self.sought.is_named_by(&self.text(cell)))
    }

    pub fn is_blank(&self, cell: Cell) -> bool {
        self.source.as_bytes()[cell.start()..cell.end()].iter().all(|byte| matches!(byte, b' ' | b'\t'))
    }

    /// Counts the values and the texts, in that order, among the first [`SAMPLE`] cells.
    pub fn census(&self, cells: &[Cell]) -> (usize, usize) {
        cells.iter().take(SAMPLE).fold((0, 0), |(values, texts), &cell| {
            let kind = self.kind(cell);
            (values + usize::from(kind.is_value()), texts + usize::from(kind == Kind::Text))
        })
    }

    pub fn has_value(&self, row: usize) -> bool {
        self.census(self.full_row(row)).0 > 0
    }

    /// Whether the cells run label, number, label, number.
    pub fn alternates(&self, cells: &[Cell]) -> bool {
        let is_pair = |pair: &[Cell]| matches!(*pair, [label, _] if self.kind(label) == Kind::Text);
        cells.len() >= 4 && cells.chunks(2).take(SAMPLE).all(is_pair) && self.kind(cells[1]).is_value()
    }

    /// The rows that a guess looks at, starting with row `from`.
    pub fn sample(&self, from: usize) -> Range<usize> {
        from..self.rows.len().min(from + SAMPLE)
    }

    /// The commonest width among the sampled rows that hold a value. In a tie the greater width wins.
    pub fn usual_width(&self, from: usize) -> usize {
        let widths: Vec<usize> =
            self.sample(from).filter(|&row| self.has_value(row)).map(|row| self.row(row).len()).collect();
        let popularity = |width: usize| (widths.iter().filter(|&&other| other == width).count(), width);
        widths.iter().map(|&width| popularity(width)).max().map_or(0, |(_, width)| width)
    }

    pub fn follows_blank_line(&self, row: usize) -> bool {
        let before = row.checked_sub(1).and_then(|before| self.full_row(before).last());
        let gap = before.and_then(|last| self.source.as_bytes().get(last.end()..self.cell(row, 0).start()));
        gap.is_some_and(|gap| line_ends(gap) > 1)
    }

    /// The whole of a row, as it stands in the input.
    pub fn span(&self, row: usize) -> Cell {
        let first = self.cell(row, 0);
        Cell::plain(first.start()..self.row(row).last().map_or(0, |last| last.end()).max(first.end()))
    }

    /// The line of a cell, from 1. Finding it scans the input, so use this only for messages.
    pub fn line(&self, cell: Cell) -> usize {
        line_ends(&self.source.as_bytes()[..cell.start()]) + 1
    }

    /// An error that quotes the cell and goes on with `complaint`.
    pub fn refuse(&self, cell: Cell, complaint: impl ToPhrase) -> InputError {
        InputError::new(phrase!("{text} {complaint}", text = quoted(self.text(cell).trim_ascii()), complaint))
            .on_line(self.line(cell))
            .at(cell.range())
    }
}
