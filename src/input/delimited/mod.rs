//! Lines of cells: CSV, TSV, Markdown, `uniq -c`, `a: 0.4` and plain lists.

mod aligned;
mod rfc4180;
mod sniff;
mod spaces;
mod split;

use super::decisions::{Decisions, Tally};
use super::error::InputError;
use super::grid::{Grid, Sought};
use super::options::{Comments, MenuValue, OptionKey, Separator};
use split::Splitter;

/// A text is taken for CSV, or not, on this many of its fields.
const MOST_FIELDS: usize = 2_000;

/// Splits a text at a known separator, and treats no line as a comment.
pub(super) fn split_at(text: &str, sign: u8, sought: Sought) -> Result<Grid<'_>, InputError> {
    let separator = Separator::ALL.iter().copied().find(|known| known.sign() == Some(sign));
    let mut splitter = Splitter::new(text, separator.unwrap_or(Separator::Line), sought);
    splitter.keeps_comments = true;
    splitter.run().map(|()| splitter.grid)
}

/// Whether the text starts as a CSV table that uses quotes. That is too orderly to be anything else.
pub(super) fn is_quoted_csv(text: &str) -> bool {
    quoted_csv(text).is_some()
}

/// Whether the text starts with three rows or more that one sign divides into equally many cells.
pub(super) fn has_even_rows(text: &str) -> bool {
    let is_even = |&sign: &u8| {
        rfc4180::examine(text, sign, MOST_FIELDS)
            .is_some_and(|records| records.width > 1 && !records.has_other_lines)
    };
    text.trim().lines().nth(2).is_some() && b",;\t|".iter().any(is_even)
}

/// The separator of a CSV table that uses quotes, and its number of columns.
fn quoted_csv(text: &str) -> Option<(Separator, usize)> {
    [Separator::Comma, Separator::Semicolon, Separator::Tab].into_iter().find_map(|separator| {
        let records = rfc4180::examine(text, separator.sign()?, MOST_FIELDS)?;
        (records.has_quotes && records.width > 1 && !records.has_other_lines)
            .then_some((separator, records.width))
    })
}

pub(super) fn read<'a>(text: &'a str, decisions: &mut Decisions) -> Result<Grid<'a>, InputError> {
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    let sample = sniff::Sample::of(text, decisions.sought);
    let csv = quoted_csv(text);
    let guess = match csv {
        Some((separator, _)) => sniff::Guess { separator, doubt: None },
        None => sniff::guess(&sample),
    };
    let doubt = guess.doubt.or_else(|| sniff::doubt_for_uniq(&sample, guess.separator));
    let separator = decisions.decide(guess.separator, doubt.is_some());
    if let Some(doubt) = doubt.filter(|_| decisions.forced::<Separator>().is_none()) {
        decisions.note(doubt);
    }

    let csv_width = csv.filter(|csv| csv.0 == separator).map(|csv| csv.1);
    let width = csv_width.unwrap_or_else(|| sample.split(separator).usual_width(0));
    let keeps_comments = decisions.forced() == Some(Comments::Keep);
    let mut splitter = Splitter::new(text, separator, decisions.sought);
    splitter.width = Some(width);
    splitter.keeps_comments |= keeps_comments;
    splitter.is_quoted_csv = csv_width.is_some();
    splitter.run()?;
    let Splitter { mut grid, comments, has_row_as_comment, marked_rows, blank_lines, stray_quotes, .. } =
        splitter;
    if let Some(&first) = comments.first() {
        // R ends a table that it prints only in part with a comment such as “# 90 more rows”.
        let is_cut_off = comments.last().is_some_and(|&last| grid.raw(last).contains(" more row"));
        decisions.decide(Comments::Skip, has_row_as_comment || is_cut_off);
        comments.iter().for_each(|comment| decisions.leave_out(comment.range(), Comments::Keep));
        decisions.report(&Tally::of(comments.len(), first), &grid, ["Left out", "comment line", ""]);
    } else if keeps_comments {
        decisions.decide(Comments::Skip, false);
    }
    decisions.report(&marked_rows, &grid, ["Kept", "row", " starting with a comment sign"]);
    if stray_quotes.count > 0 {
        decisions.doubt(OptionKey::Separator);
        let wording = match separator.sign() {
            Some(b'\t') => {
                ["Kept", "quotation mark", " as a letter, though it could open a cell of several lines"]
            }
            _ => ["Took", "quotation mark", " to open a cell of several lines, though those look like rows"],
        };
        decisions.report(&stray_quotes, &grid, wording);
    }
    if separator == Separator::Line {
        decisions.report(&blank_lines, &grid, ["Left out", "blank line", " between the weights"]);
    }
    if separator == Separator::FirstSpace {
        grid.hints.weight_column = Some(0);
    }
    Ok(grid)
}
