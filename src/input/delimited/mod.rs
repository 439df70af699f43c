//! Lines of cells: CSV, TSV, Markdown, `uniq -c`, `a: 0.4` and plain lists.

mod aligned;
mod rfc4180;
mod sniff;
mod spaces;
mod split;

use super::decisions::{Decisions, Tally};
use super::error::InputError;
use super::grid::Grid;
use super::options::{Comments, MenuValue, Separator};
use split::Splitter;

/// Splits a text at a known separator, and treats no line as a comment.
pub(super) fn split_at(text: &str, sign: u8) -> Result<Grid<'_>, InputError> {
    let separator = Separator::ALL.iter().copied().find(|known| known.sign() == Some(sign));
    let mut splitter = Splitter::new(text, separator.unwrap_or(Separator::Line), None, true);
    splitter.run().map(|()| splitter.grid)
}

/// Whether the text starts as a CSV table that uses quotes. That is too orderly to be anything else.
pub(super) fn is_quoted_csv(text: &str) -> bool {
    quoted_csv(text).is_some()
}

/// The separator of a CSV table that uses quotes, and its number of columns.
fn quoted_csv(text: &str) -> Option<(Separator, usize)> {
    const MOST_FIELDS: usize = 2_000;
    [Separator::Comma, Separator::Semicolon, Separator::Tab].into_iter().find_map(|separator| {
        let records = rfc4180::examine(text, separator.sign()?, MOST_FIELDS)?;
        (records.has_quotes && records.width > 1 && !records.has_other_lines)
            .then_some((separator, records.width))
    })
}

pub(super) fn read<'a>(text: &'a str, decisions: &mut Decisions) -> Result<Grid<'a>, InputError> {
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    let sample = sniff::sample(text);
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
    let width = csv_width.unwrap_or_else(|| Splitter::trial(&sample, separator).usual_width(0));
    let keeps_comments = decisions.forced() == Some(Comments::Keep);
    let mut splitter = Splitter::new(text, separator, Some(width), keeps_comments);
    splitter.is_quoted_csv = csv_width.is_some();
    splitter.run()?;
    let Splitter { mut grid, comments, has_row_as_comment, marked_rows, blank_lines, .. } = splitter;
    if let Some(&first) = comments.first() {
        decisions.decide(Comments::Skip, has_row_as_comment);
        comments.iter().for_each(|comment| decisions.leave_out(comment.range(), Comments::Keep));
        decisions.report(&Tally::of(comments.len(), first), &grid, ["Left out", "comment line", ""]);
    } else if keeps_comments {
        decisions.decide(Comments::Skip, false);
    }
    decisions.report(&marked_rows, &grid, ["Kept", "row", " starting with a comment sign"]);
    if separator == Separator::Line {
        decisions.report(&blank_lines, &grid, ["Left out", "blank line", " between the weights"]);
    }
    if separator == Separator::FirstSpace {
        grid.hints.weight_column = Some(0);
    }
    Ok(grid)
}
