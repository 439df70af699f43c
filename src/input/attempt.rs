//! One whole reading of a text, under one way of splitting it.

use super::account::Account;
use super::decisions::{Decisions, Tally};
use super::error::InputError;
use super::grid::{Cell, Grid};
use super::labels::Labels;
use super::options::Separator;
use super::preview::Sketch;
use super::rewrite::{self, Rewritten};
use super::shown::Preview;
use super::table::Outline;
use super::{delimited, html, literal, numbers, sentence};
use crate::phrase::Phrase;

/// What is made of the cells: weights, or a code.
pub(super) trait Interpretation: Sized {
    /// Reads the text if it has a format in which nothing needs to be guessed, as an export has.
    fn of_fixed_format<'a>(text: &str, decisions: &Decisions<'a>) -> Option<Attempt<'a, Self>>;

    /// Rearranges the grid until it has a row for each symbol that was taken, and takes them.
    fn of_grid(grid: &mut Grid, outline: &mut Outline, decisions: &mut Decisions)
    -> Result<Self, InputError>;

    /// A label for each symbol.
    fn labels(&self) -> &Labels;

    fn has_values_of(&self, other: &Self) -> bool;

    /// Makes any places in a rewritten text those of the original.
    fn trace_back(&mut self, _: &Rewritten) {}
}

pub(super) struct Attempt<'a, Found> {
    pub result: Result<Found, InputError>,
    pub decisions: Decisions<'a>,
    pub preview: Preview,
}

impl<'a, Found: Interpretation> Attempt<'a, Found> {
    /// For a reading that splits nothing.
    pub fn unsplit(result: Result<Found, InputError>, decisions: Decisions<'a>) -> Self {
        Self { result, decisions, preview: Preview::default() }
    }

    /// For a text that was read as a whole. If it was refused, its lines are shown.
    pub fn of_whole(text: &str, result: Result<Found, InputError>, decisions: Decisions<'a>) -> Self {
        match result {
            Ok(_) => Self::unsplit(result, decisions),
            Err(error) => Self::of_split(text, Err(error), decisions),
        }
    }

    /// Reads a rewritten text in place of the original.
    pub fn of_rewritten(rewritten: &Rewritten, read: impl FnOnce(&str) -> Self) -> Self {
        let mut attempt = read(&rewritten.text);
        attempt.result.iter_mut().for_each(|found| found.trace_back(rewritten));
        attempt
    }

    /// What was found, or else the refusal with the choices and the cells that led to it.
    pub fn finish(self) -> Result<(Found, Decisions<'a>, Preview), InputError> {
        match self.result {
            Ok(found) => Ok((found, self.decisions, self.preview)),
            Err(error) => {
                Err(error.showing(self.decisions.into_reading(&Phrase::default()).0.choices, self.preview))
            }
        }
    }

    /// Reads the text as the caller asked, or else as its syntax suggests.
    pub fn by_syntax(text: &str, mut decisions: Decisions<'a>) -> Self {
        let forced = decisions.forced::<Separator>();
        // The cells of a CSV file may hold brackets, tags or LaTeX, and are still only cells.
        let is_open = forced.is_none() && !delimited::is_quoted_csv(text);
        let (separator, split) = match forced {
            Some(Separator::Numbers) => (Separator::Numbers, numbers::read(text, &mut decisions)),
            Some(Separator::Sentence) => (Separator::Sentence, sentence::read(text, false, &mut decisions)),
            _ if forced == Some(Separator::Html) || (is_open && html::is_table(text)) => {
                (Separator::Html, html::read(text, decisions.sought))
            }
            _ => match (is_open || forced == Some(Separator::Brackets))
                .then(|| literal::read(text, &mut decisions))
            {
                Some(Ok(Some(grid))) => (Separator::Brackets, Ok(grid)),
                Some(Err(error)) => (Separator::Brackets, Err(error)),
                _ if forced == Some(Separator::Brackets) => (
                    Separator::Brackets,
                    Err(InputError::new("No array or object in brackets was found".into())),
                ),
                _ => return Self::by_lines(text, decisions),
            },
        };
        decisions.decide(separator, false);
        Self::of_split(text, split, decisions)
    }

    fn by_lines(text: &str, mut decisions: Decisions<'a>) -> Self {
        let plain = (!delimited::is_quoted_csv(text)).then(|| rewrite::plain_table(text)).flatten();
        let read = |text: &str| Self::of_split(text, delimited::read(text, &mut decisions), decisions);
        match plain {
            Some(plain) => Self::of_rewritten(&plain, read),
            None => read(text),
        }
    }

    /// Reads the text as a sentence, if it plainly is one.
    pub fn as_sentence(text: &str, mut decisions: Decisions<'a>) -> Option<Self> {
        let grid = sentence::read(text, true, &mut decisions).ok()?;
        decisions.decide(Separator::Sentence, false);
        Some(Self::of_split(text, Ok(grid), decisions))
    }

    pub fn of_split(text: &str, split: Result<Grid, InputError>, mut decisions: Decisions<'a>) -> Self {
        let (mut grid, refusal) = match split {
            Ok(grid) => (grid, None),
            Err(error) if error.is_limit() => return Self::unsplit(Err(error), decisions),
            // The text could not be split, so its lines are shown.
            Err(error) => {
                (delimited::split_at(text, b'\n', decisions.sought).unwrap_or_default(), Some(error))
            }
        };
        let sketch = Sketch::new(&grid);
        let mut outline = Outline::default();
        let mut result = refusal.map_or_else(|| Found::of_grid(&mut grid, &mut outline, &mut decisions), Err);
        if result.as_ref().is_err_and(InputError::is_limit) {
            return Self::unsplit(result, decisions);
        }
        let account = Account::new(&grid, &outline);
        let left_out = account.left_out();
        if result.is_ok() && left_out > 0 && !grid.hints.is_export {
            note_left_out(&grid, account.clone(), &mut decisions);
        }
        let fault = result.as_mut().err().and_then(InputError::take_span);
        let rows = sketch.finish(&grid, &outline, account, &decisions.set_aside, fault);
        Self { result, decisions, preview: Preview { rows, left_out } }
    }
}

/// `grid` has a row for each symbol that was taken.
fn note_left_out(grid: &Grid, mut account: Account, decisions: &mut Decisions) {
    // A table of a code often has more columns of numbers than the code takes, and the choice of its column
    // answers for those.
    if grid.sought.is_code() {
        (0..grid.rows.len()).flat_map(|row| grid.full_row(row)).for_each(|cell| account.cover(cell.range()));
    }
    let Some(first) = account.next_number(0..grid.source.len()) else { return };
    let left_out = account.left_out();
    let is_most = left_out > grid.rows.len() && decisions.omitted().len() == 0;
    if is_most {
        decisions.doubt_split();
    }
    if is_most || !decisions.has_notes() {
        let cases = Tally::of(left_out, Cell::plain(first));
        let rest = if is_most { ", more than were taken" } else { "" };
        decisions.report(&cases, grid, ["Left out", "number", rest]);
    }
}
