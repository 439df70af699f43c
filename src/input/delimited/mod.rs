//! Lines of cells: CSV, TSV, Markdown, `uniq -c`, `a: 0.4` and plain lists.

mod sniff;
mod spaces;
mod split;

use super::decisions::Decisions;
use super::error::InputError;
use super::grid::Grid;
use super::options::Key;
use split::Splitter;

/// In the order of the `separator` option's menu, which is also the order of preference.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Tab,
    Semicolon,
    Pipe,
    Comma,
    Colon,
    Equals,
    Space,
    FirstSpace,
    LastSpace,
    WideSpace,
    GroupedSpace,
    Any,
    Line,
}

impl Separator {
    const ALL: [Self; 13] = [
        Self::Tab,
        Self::Semicolon,
        Self::Pipe,
        Self::Comma,
        Self::Colon,
        Self::Equals,
        Self::Space,
        Self::FirstSpace,
        Self::LastSpace,
        Self::WideSpace,
        Self::GroupedSpace,
        Self::Any,
        Self::Line,
    ];

    fn name(self) -> &'static str {
        Key::Separator.menu()[self as usize].0
    }

    /// The character, for the separators that are a single one.
    fn sign(self) -> Option<u8> {
        b"\t;|,:=".get(self as usize).copied()
    }
}

/// Cuts a text whose separator is known, and that has no comments.
pub(super) fn split_at(text: &str, sign: u8) -> Result<Grid<'_>, InputError> {
    let separator = Separator::ALL.into_iter().find(|known| known.sign() == Some(sign));
    let mut splitter = Splitter::new(text, separator.unwrap_or(Separator::Line), None, true);
    splitter.run().map(|()| splitter.grid)
}

pub(super) fn read<'a>(text: &'a str, decisions: &mut Decisions) -> Result<Grid<'a>, InputError> {
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    let sample = sniff::sample(text);
    let guess = sniff::guess(&sample);
    let name = decisions.decide(Key::Separator, guess.separator.name(), guess.doubt.is_some());
    let separator = Separator::ALL.into_iter().find(|known| known.name() == name).unwrap_or(guess.separator);
    if let Some(doubt) = guess.doubt.filter(|_| separator == guess.separator) {
        decisions.note(doubt);
    }

    let width = Splitter::trial(&sample, separator).usual_width(0);
    let keeps_comments = decisions.forced(Key::Comments) == Some("keep");
    let mut splitter = Splitter::new(text, separator, Some(width), keeps_comments);
    splitter.run()?;
    let Splitter { mut grid, comments, marked_rows, blank_lines, .. } = splitter;
    if comments.count > 0 || keeps_comments {
        decisions.decide(Key::Comments, "skip", false);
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
