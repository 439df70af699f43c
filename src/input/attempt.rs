//! One whole reading of a text, under one way of splitting it.

use super::account::Account;
use super::decisions::{Decisions, Tally};
use super::error::InputError;
use super::grid::{Cell, Grid};
use super::options::Separator;
use super::preview::Sketch;
use super::shown::Preview;
use super::symbols::Symbols;
use super::table::{self, Outline};
use super::{delimited, html, literal, normalise, numbers, saved, sentence};
use crate::code::own::is_jpeg_table;

pub(super) struct Attempt<'a> {
    pub result: Result<Symbols, InputError>,
    pub decisions: Decisions<'a>,
    pub preview: Preview,
}

impl<'a> Attempt<'a> {
    /// For a reading that splits nothing.
    pub fn unsplit(result: Result<Symbols, InputError>, decisions: Decisions<'a>) -> Self {
        Self { result, decisions, preview: Preview::default() }
    }

    /// Reads the text as the caller asked, or else as its syntax suggests.
    pub fn by_syntax(text: &str, mut decisions: Decisions<'a>) -> Self {
        let forced = decisions.forced::<Separator>();
        if !matches!(forced, Some(Separator::Numbers | Separator::Sentence)) {
            match saved::read(text, &mut decisions) {
                Some(Ok(symbols)) => return Self::unsplit(Ok(symbols), decisions),
                Some(Err(error)) => return Self::of_split(text, Err(error), decisions),
                None => {}
            }
        }
        if forced.is_none() && is_jpeg_table(text) {
            let message =
                "This is a Huffman table of JPEG, and so a code and not weights: check it as a code";
            return Self::of_split(text, Err(InputError::new(message.into()).into_code()), decisions);
        }
        // The cells of a CSV file may hold brackets, tags or LaTeX, and are still only cells.
        let is_open = forced.is_none() && !delimited::is_quoted_csv(text);
        let (separator, split) = match forced {
            Some(Separator::Numbers) => (Separator::Numbers, numbers::read(text, &mut decisions)),
            Some(Separator::Sentence) => (Separator::Sentence, sentence::read(text, false, &mut decisions)),
            _ if forced == Some(Separator::Html) || (is_open && html::is_table(text)) => {
                (Separator::Html, html::read(text))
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
        let plain = (!delimited::is_quoted_csv(text)).then(|| normalise::plain_table(text)).flatten();
        let text = plain.as_deref().unwrap_or(text);
        let split = delimited::read(text, &mut decisions);
        Self::of_split(text, split, decisions)
    }

    /// Reads the text as a sentence, if it plainly is one.
    pub fn as_sentence(text: &str, mut decisions: Decisions<'a>) -> Option<Self> {
        let grid = sentence::read(text, true, &mut decisions).ok()?;
        decisions.decide(Separator::Sentence, false);
        Some(Self::of_split(text, Ok(grid), decisions))
    }

    fn of_split(text: &str, split: Result<Grid, InputError>, mut decisions: Decisions<'a>) -> Self {
        let (mut grid, refusal) = match split {
            Ok(grid) => (grid, None),
            Err(error) if error.is_limit() => return Self::unsplit(Err(error), decisions),
            // The text could not be split, so its lines are shown.
            Err(error) => (delimited::split_at(text, b'\n').unwrap_or_default(), Some(error)),
        };
        let sketch = Sketch::new(&grid);
        let mut outline = Outline::default();
        let mut result = refusal.map_or_else(|| table::read(&mut grid, &mut outline, &mut decisions), Err);
        if result.as_ref().is_err_and(InputError::is_limit) {
            return Self::unsplit(result, decisions);
        }
        let account = Account::new(&grid, &outline);
        let left_out = account.left_out();
        if result.is_ok() && left_out > 0 {
            note_left_out(&grid, &account, left_out, &mut decisions);
        }
        let fault = result.as_mut().err().and_then(InputError::take_span);
        let rows = sketch.finish(&grid, &outline, account, &decisions.set_aside, fault);
        Self { result, decisions, preview: Preview { rows, left_out } }
    }
}

/// `grid` has a row for each weight that was taken.
fn note_left_out(grid: &Grid, account: &Account, left_out: usize, decisions: &mut Decisions) {
    let Some(first) = account.next_number(0..grid.source.len()) else { return };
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
