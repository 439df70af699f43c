//! Interprets a table's cells as weights.

// `layout` and `columns` guess where the weights are, and `extract` takes them, with the help of `decimal` and
// `logarithms`. `total` and `repeats` then look at them as a whole.
mod columns;
mod decimal;
mod extract;
mod layout;
mod logarithms;
mod repeats;
mod total;

use std::ops::Range;

use super::attempt::{Attempt, Interpretation};
use super::code::is_jpeg_table;
use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::grid::{Cell, Grid, Style};
use super::labels::Labels;
use super::options::Separator;
use super::rewrite::Rewritten;
use super::saved;
use super::table::columns::{Column, Columns, describe};
use super::table::{self, Outline};
use super::value::Written;
use crate::limits::{MAX_LOCATED_BYTES, MAX_SYMBOLS};
use crate::phrase::{Phrase, phrase};
use crate::text::excerpt;
use crate::{Number, Settings};

/// The parts of a [`Table`](super::Table), apart from the account of how it was read.
pub(super) struct Symbols {
    pub labels: Labels,
    pub weights: Vec<Number>,
    /// The end of the summary, such as "labels from Letter, weights from Count".
    pub origin: Phrase,
    pub settings: Option<Settings>,
    pub code: Option<CodeColumn>,
    /// The bytes of each weight in the text. There are none if the text is long, or was counted.
    pub places: Vec<Option<Range<usize>>>,
    pub decimal_mark: char,
}

impl Symbols {
    pub fn new(labels: Labels, weights: Vec<Number>, origin: Phrase) -> Self {
        Self { labels, weights, origin, settings: None, code: None, places: Vec::new(), decimal_mark: '.' }
    }
}

/// A column of a table that holds a code of one's own: a length or a codeword for each symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodeColumn {
    /// The column's heading, or a name such as "column 3".
    pub title: String,
    /// The text of each symbol's cell, without the spaces around it. It may be empty.
    pub cells: Labels,
}

impl Interpretation for Symbols {
    fn of_fixed_format<'a>(text: &str, decisions: &Decisions<'a>) -> Option<Attempt<'a, Self>> {
        let mut decisions = decisions.clone();
        let result = saved::read(text, &mut decisions).or_else(|| {
            let message =
                "This is a Huffman table of JPEG, and so a code and not weights: check it as a code";
            let is_code = decisions.forced::<Separator>().is_none() && is_jpeg_table(text);
            is_code.then(|| Err(InputError::new(message.into()).into_code()))
        })?;
        Some(Attempt::of_whole(text, result, decisions))
    }

    fn of_grid(
        grid: &mut Grid,
        outline: &mut Outline,
        decisions: &mut Decisions,
    ) -> Result<Self, InputError> {
        let (header, is_list) = table::arrange(grid, layout::guess, outline, decisions)?;
        let all = if is_list { Vec::new() } else { describe(grid, &header) };
        let columns =
            if is_list { Columns::OF_LIST } else { columns::choose(grid, &header, &all, decisions)? };
        let columns = outline.columns.insert(columns);
        let mut symbols =
            extract::extract(grid, &header, columns, origin(&header, &all, columns), decisions)?;
        total::remove(&mut symbols, grid, decisions);
        symbols.code = columns.code.map(|code| {
            let mut cells = Labels::default();
            (0..grid.rows.len()).for_each(|row| cells.push(grid.text(grid.cell(row, code)).trim()));
            CodeColumn { title: all[code].title.to_string(), cells }
        });
        if grid.source.len() <= MAX_LOCATED_BYTES {
            let place = |row: usize| place_of_number(grid, grid.cell(row, columns.values));
            symbols.places = (0..grid.rows.len()).map(place).collect();
        }
        repeats::resolve(&mut symbols, decisions)?;
        check_limit(symbols.weights.len(), MAX_SYMBOLS, "symbol")?;
        Ok(symbols)
    }

    fn labels(&self) -> &Labels {
        &self.labels
    }

    fn has_values_of(&self, other: &Self) -> bool {
        self.weights == other.weights
    }

    fn trace_back(&mut self, rewritten: &Rewritten) {
        self.places.iter_mut().flatten().for_each(|place| *place = rewritten.origin(place));
    }
}

/// Says where the labels and the weights came from. A list has no columns.
fn origin(header: &[String], all: &[Column], columns: &Columns) -> Phrase {
    match (all.get(columns.values), columns.label) {
        (None, _) if header.is_empty() => "a list of weights".into(),
        (None, _) => phrase!("weights from {names}", names = excerpt(header.join(" ").trim())),
        (Some(weights), None) => phrase!("weights from {title}", title = weights.title),
        (Some(weights), Some(label)) => {
            phrase!(
                "labels from {labels}, weights from {title}",
                labels = all[label].title,
                title = weights.title
            )
        }
    }
}

/// The bytes of the number in a cell, without the spaces, signs and markup around it.
pub(super) fn place_of_number(grid: &Grid, cell: Cell) -> Option<Range<usize>> {
    let text = grid.text(cell);
    let digits = Written::new(&text).digits.trim_start_matches(saved::format::TEXT_MARK);
    let raw = grid.raw(cell);
    // A tag before the number may repeat it in an attribute, and a comment after it may too.
    let at = if cell.has_style(Style::Html) { raw.rfind(digits) } else { raw.find(digits) }?;
    (!digits.is_empty()).then(|| cell.start() + at..cell.start() + at + digits.len())
}
