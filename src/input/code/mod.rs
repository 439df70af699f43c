//! Interprets a table's cells as a code: a length or a codeword for each symbol.

// `layout` and `columns` guess where the code is, and `entries` reads each cell as a length or a codeword.
// `doubts` looks for tables that hold something else. JPEG's tables have no cell for each symbol, so `jpeg`
// reads them itself. The result is a `WrittenCode`, and `matching` finds its symbols among the weights.
mod columns;
mod doubts;
mod entries;
mod jpeg;
mod layout;
mod matching;
mod written;

use std::borrow::Cow;

pub(super) use columns::beside_weights;
pub(super) use entries::EntrySyntax;
pub use entries::Form;
pub use jpeg::is_jpeg_table;
pub(super) use layout::title_of_list;
pub use written::{MatchedCode, ReadError, WrittenCode};

use super::attempt::{Attempt, Interpretation};
use super::decisions::Decisions;
use super::error::{InputError, check_limit};
use super::grid::{Grid, Sought};
use super::labels::Labels;
use super::lines::Cursor;
use super::names::{CodeHeading, code_heading, is_total};
use super::options::{CodeAs, Layout, Separator, TotalRow};
use super::saved;
use super::table::columns::{Columns, describe};
use super::table::label_column::LabelColumn;
use super::table::rows::{OddRows, refuse_if_cut_off};
use super::table::{self, Outline};
use crate::OwnCode;
use crate::limits::MAX_SYMBOLS;
use crate::phrase::{Phrase, phrase};
use crate::text::counted;

/// The parts of a [`CodeTable`](super::CodeTable), apart from the account of how it was read.
pub(super) struct Entries {
    pub labels: Labels,
    code: OwnCode,
    /// The line of each entry.
    lines: Vec<usize>,
    /// The end of the summary, such as " from the column Huffman".
    origin: Phrase,
    is_jpeg: bool,
    is_first_of_several: bool,
}

impl Entries {
    /// Says what was read, as in "3 codewords from the column Huffman, with labels from Symbol".
    pub fn summary(&self) -> Phrase {
        let entries = counted(self.lines.len(), Form::of(&self.code).noun());
        phrase!("{entries}{origin}", entries, origin = self.origin)
    }
}

impl Interpretation for Entries {
    fn of_fixed_format<'a>(text: &str, decisions: &Decisions<'a>) -> Option<Attempt<'a, Self>> {
        let mut decisions = decisions.clone();
        if let Some(split) = saved::cells(text, &mut decisions) {
            return Some(Attempt::of_split(text, split, decisions));
        }
        let table = jpeg::read(text).filter(|_| decisions.forced::<Separator>().is_none())?;
        Some(Attempt::of_whole(text, table, decisions))
    }

    fn of_grid(
        grid: &mut Grid,
        outline: &mut Outline,
        decisions: &mut Decisions,
    ) -> Result<Self, InputError> {
        let Sought::Code(syntax) = grid.sought else {
            unreachable!("entries are only made where a code is sought")
        };
        layout::take_title(grid, outline, decisions);
        let lists = grid.rows.len();
        let (header, is_list) = table::arrange(grid, layout::guess, outline, decisions)?;
        if is_list && lists > 1 && grid.hints.is_literal && decisions.forced::<Layout>().is_none() {
            let message = "there are several lists: give one, or pairs of a label and its length or codeword";
            return Err(InputError::new(message.into()).on_line(grid.line(grid.cell(0, 0))));
        }
        let all = if is_list { Vec::new() } else { describe(grid, &header) };
        let (columns, heading, origin) = if is_list {
            (Columns::OF_LIST, None, ", one for each symbol in order".into())
        } else {
            columns::choose(grid, &header, &all, syntax.notation, decisions)?
        };
        let columns = outline.columns.insert(columns);
        remove_total(grid, columns, decisions);
        check_limit(grid.rows.len(), MAX_SYMBOLS, "symbol")?;

        let cell = |row: usize| grid.cell(row, columns.values);
        let texts: Vec<Cow<str>> = (0..grid.rows.len()).map(|row| grid.text(cell(row))).collect();
        let column = entries::EntryColumn::new(&texts, syntax.notation);
        let (guess, is_in_doubt) = column.guess(columns.label.is_some());
        let named = heading.or_else(|| form_in_title(grid, guess).filter(|_| is_in_doubt));
        let form =
            decisions.decide(CodeAs::from(named.unwrap_or(guess)), is_in_doubt && named.is_none()).into();
        if is_in_doubt && named.or(decisions.options().form()).is_none() {
            let other = if form == Form::Lengths { Form::Codewords } else { Form::Lengths };
            decisions.note(phrase!(
                "The {form}s could also be {other}s.",
                form = guess.noun(),
                other = other.noun()
            ));
        }
        let mut odd_rows = OddRows::default();
        for row in 0..grid.rows.len() {
            if column.is_unfit(row, form) {
                refuse_if_cut_off(grid, row)?;
            }
            odd_rows.check(grid, row, columns)?;
        }
        odd_rows.report(grid, decisions);
        let code = column.read(form).map_err(|(row, complaint)| grid.refuse(cell(row), complaint))?;

        let mut cursor = Cursor::new(grid.source);
        let lines = (0..grid.rows.len()).map(|row| cursor.position(cell(row).start()).0).collect();
        let labels = labels(grid, columns.label);
        let entries = Self { labels, code, lines, origin, is_jpeg: false, is_first_of_several: false };
        doubts::report(&entries, grid, &all, columns, decisions);
        Ok(entries)
    }

    fn labels(&self) -> &Labels {
        &self.labels
    }

    fn has_values_of(&self, other: &Self) -> bool {
        self.code == other.code
    }
}

fn labels(grid: &Grid, column: Option<usize>) -> Labels {
    let Some(column) = column else { return Labels::numbered(grid.rows.len()) };
    let cells = (0..grid.rows.len()).map(|row| grid.cell(row, column));
    if grid.hints.is_export {
        return cells.map(|cell| saved::label(grid, cell)).collect();
    }
    let column = LabelColumn::new(grid, column);
    cells.map(|cell| column.label(grid, cell)).collect()
}

/// What the last words before the first entry call the entries, as the name of an array does. Both forms are
/// kept in variables called “code”, so such a name only bears out a guess.
fn form_in_title(grid: &Grid, guess: Form) -> Option<Form> {
    const LONGEST_TITLE: usize = 80;
    let before = &grid.source[..grid.cell(0, 0).start()];
    let title = before.lines().rfind(|line| line.contains(char::is_alphabetic))?;
    match code_heading(title).filter(|_| title.len() <= LONGEST_TITLE)? {
        CodeHeading::Lengths => Some(Form::Lengths),
        CodeHeading::Codewords if guess == Form::Codewords => Some(guess),
        _ => None,
    }
}

/// Leaves out a last row such as “Total”. A word in lower case may well be a symbol.
fn remove_total(grid: &mut Grid, columns: &Columns, decisions: &mut Decisions) {
    let last = grid.rows.len() - 1;
    let Some(label) = columns.label.map(|column| grid.text(grid.cell(last, column))) else { return };
    if last < 2
        || grid.hints.is_literal
        || grid.hints.is_export
        || label.trim().starts_with(char::is_lowercase)
    {
        return;
    }
    let has_entry = grid.kind(grid.cell(last, columns.values)).is_value();
    if is_total(&label) && decisions.decide(TotalRow::Skip, has_entry) == TotalRow::Skip {
        decisions.leave_out(grid.span(last).range(), TotalRow::Keep);
        decisions.report_rows(last..last + 1, grid, ["Left out", "row", " of totals"]);
        grid.rows.pop();
    }
}
