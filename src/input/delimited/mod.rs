//! Lines of cells: CSV, TSV, Markdown, `uniq -c`, `a: 0.4` and plain lists.

mod sniff;
mod spaces;
mod split;

use super::decisions::Decisions;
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

pub(super) fn read<'a>(text: &'a str, decisions: &mut Decisions) -> Result<Grid<'a>, InputError> {
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    let sample = sniff::sample(text);
    let guess = sniff::guess(&sample);
    let separator = decisions.decide(guess.separator, guess.doubt.is_some());
    if let Some(doubt) = guess.doubt.filter(|_| separator == guess.separator) {
        decisions.note(doubt);
    }

    let width = Splitter::trial(&sample, separator).usual_width(0);
    let keeps_comments = decisions.forced() == Some(Comments::Keep);
    let mut splitter = Splitter::new(text, separator, Some(width), keeps_comments);
    splitter.run()?;
    let Splitter { mut grid, comments, marked_rows, blank_lines, .. } = splitter;
    if comments.count > 0 || keeps_comments {
        decisions.decide(Comments::Skip, false);
    }
    decisions.report(&comments, &grid, &["Left out", "comment line", ""]);
    decisions.report(&marked_rows, &grid, &["Kept", "row", " starting with a comment sign"]);
    if separator == Separator::Line {
        decisions.report(&blank_lines, &grid, &["Left out", "blank line", " between the weights"]);
    }
    if separator == Separator::FirstSpace {
        grid.hints.weight_column = Some(0);
    }
    Ok(grid)
}
