//! Takes a label and a weight from each row.

use super::{Symbols, decimal, logarithms};
use crate::input::decisions::{Decisions, Tally};
use crate::input::error::InputError;
use crate::input::grid::{Cell, Grid};
use crate::input::labels::Labels;
use crate::input::options::{EmptyWeights, FirstRow, OptionKey};
use crate::input::table::columns::Columns;
use crate::input::table::frame::may_be_headed_by_year;
use crate::input::table::label_column::LabelColumn;
use crate::input::table::rows::{OddRows, ends_in_value, refuse_if_cut_off};
use crate::input::value::{Kind, Written, approximately, is_digits};
use crate::phrase::{Phrase, phrase};
use crate::solver::arithmetic::Ratio;
use crate::text::quoted;
use crate::{Number, ParseNumberError};

/// The irregularities found in the rows. Each kind becomes one note.
#[derive(Default)]
struct Findings {
    empty_weights: Tally,
    empty_rows: Tally,
    empty_labels: Tally,
    numbered_labels: Tally,
    joined_labels: Tally,
    repeated_headers: Tally,
    odd_rows: OddRows,
    footnotes: Tally,
    /// The indexes of the weights that had a percent sign.
    percentages: Vec<u32>,
}

/// The rows that give no symbol are removed from the grid.
pub(super) fn extract(
    grid: &mut Grid,
    header: &[String],
    columns: &Columns,
    origin: Phrase,
    decisions: &mut Decisions,
) -> Result<Symbols, InputError> {
    let mark = decimal::mark(grid, columns.values, decisions);
    let skips_empty = decisions.forced() == Some(EmptyWeights::Skip);
    let label_column = columns.label.map(|column| LabelColumn::new(grid, column));
    let mut labels = Labels::default();
    let mut weights = Vec::with_capacity(grid.rows.len());
    let mut found = Findings::default();
    let mut buffer = String::new();
    let mut filled = 0;
    let base = logarithms::base(decisions);
    let mut unused_rows = Vec::new();
    for row in 0..grid.rows.len() {
        let cell = grid.cell(row, columns.values);
        let text = grid.text(cell);
        let written = Written::new(&text);
        let number = match base {
            None => written.parse(mark, &mut buffer),
            Some(base) => logarithms::weight(base, &written, written.parse(mark, &mut buffer)),
        };
        if number.is_err() {
            refuse_if_cut_off(grid, row)?;
        }
        let weight = match number {
            Ok(weight) if weight.is_negative() => {
                logarithms::offer(grid, columns.values, decisions);
                return Err(grid.refuse(cell, "is negative: a weight must be 0 or more"));
            }
            Ok(weight) => Some(weight),
            Err(_) if Kind::of(&text) == Kind::Empty => None,
            Err(_) if header.get(columns.values).is_some_and(|name| name == text.trim()) => {
                found.repeated_headers.add(grid.span(row));
                unused_rows.push(row);
                continue;
            }
            Err(why) => return Err(refuse_weight(grid, cell, why)),
        };
        check_magnitude(grid, row, columns)?;
        found.odd_rows.check(grid, row, columns)?;
        if weight.is_some() {
            filled += 1;
        } else if columns
            .label
            .is_some_and(|column| grid.cell(row, column).end() == grid.cell(row, column).start())
        {
            found.empty_rows.add(grid.span(row));
            unused_rows.push(row);
            continue;
        } else {
            found.empty_weights.add(columns.label.map_or(cell, |column| grid.cell(row, column)));
            if skips_empty {
                grid.full_row(row)
                    .iter()
                    .for_each(|cell| decisions.leave_out(cell.range(), EmptyWeights::Zero));
                unused_rows.push(row);
                continue;
            }
        }
        if written.has_footnote {
            found.footnotes.add(cell);
        }
        grid.hints.has_annotated_weights |= written.has_footnote || written.has_comment;
        if written.is_percent {
            found.percentages.push(weights.len() as u32);
        }
        weights.push(weight.unwrap_or(Number::ZERO));
        if let Some(column) = &label_column {
            let cell = grid.cell(row, column.column);
            found.check_label(grid, cell, column.column);
            labels.push(&column.label(grid, cell));
        }
    }
    if filled == 0 {
        return Err(InputError::new("Every weight is empty: fill them in".into()));
    }
    match label_column {
        None => labels = Labels::numbered(weights.len()),
        Some(column) if column.has_doubtful_padding(grid, columns.values) => {
            decisions.doubt(OptionKey::LabelColumn);
            decisions
                .note("Took the spaces off the ends of the labels; quotes around a label keep them.".into());
        }
        Some(_) => {}
    }
    reconcile_percentages(&mut weights, &found.percentages, decisions);
    found.report(grid, skips_empty, decisions);
    if base.is_some() {
        logarithms::report(&weights, decisions);
    }
    doubt_mixed_numbers(grid, columns, decisions);
    if header.is_empty() && grid.hints.has_header.is_none() && may_be_headed_by_year(grid, columns.values) {
        decisions.decide(FirstRow::Data, true);
        decisions.report_rows(0..1, grid, ["Kept", "row", " that could be a header with a year"]);
    }
    grid.remove_rows(&unused_rows);
    Ok(Symbols { decimal_mark: mark, ..Symbols::new(labels, weights, origin) })
}

/// A fraction that closely follows a whole number, as in `a 1 1/2`, may be only a part of its weight.
fn doubt_mixed_numbers(grid: &Grid, columns: &Columns, decisions: &mut Decisions) {
    let mixed = |row: usize| {
        let fraction = grid.cell(row, columns.values);
        let (before, _) =
            grid.source[..fraction.start()].strip_suffix(' ').zip(grid.raw(fraction).split_once('/'))?;
        let word = before
            .rsplit([' ', '\t', '\n', '\r', ',', ';', ':', '='])
            .next()
            .filter(|word| is_digits(word))?;
        let is_label = columns.label.is_some_and(|label| grid.raw(grid.cell(row, label)).trim() == word);
        (!is_label).then(|| (&grid.source[before.len() - word.len()..fraction.end()], grid.raw(fraction)))
    };
    if let Some((both, fraction)) = grid.sample(0).filter(|_| columns.width > 1).find_map(mixed) {
        decisions.doubt_split();
        decisions.note(phrase!(
            "Of {both}, took only {fraction}; write a mixed number as one fraction.",
            both = quoted(both),
            fraction = quoted(fraction)
        ));
    }
}

fn refuse_weight(grid: &Grid, cell: Cell, why: ParseNumberError) -> InputError {
    match (why, Kind::of(&grid.text(cell))) {
        (ParseNumberError::Malformed, Kind::Number) => {
            grid.refuse(cell, "does not fit the decimal mark: write all numbers alike")
        }
        (ParseNumberError::TooLong, _) => grid.refuse(cell, why).into_limit(),
        _ => grid.refuse(cell, why),
    }
}

/// Refuses a weight such as `5 million`. Splitting at spaces would otherwise read it as 5 and ignore the
/// word.
fn check_magnitude(grid: &Grid, row: usize, columns: &Columns) -> Result<(), InputError> {
    let next = columns.values + 1;
    match grid.full_row(row).get(next).filter(|_| grid.hints.is_spaced && columns.label != Some(next)) {
        Some(&word) if matches!(grid.raw(word), "thousand" | "million" | "billion" | "trillion") => {
            let both = Cell::plain(grid.cell(row, columns.values).start()..word.end());
            Err(refuse_weight(grid, both, ParseNumberError::Malformed))
        }
        _ => Ok(()),
    }
}

/// Puts percentages and plain weights on one scale. `50%` normally stays 50, but among probabilities, as in
/// `50%, 0.25, 1/4`, it becomes 0.5.
fn reconcile_percentages(weights: &mut [Number], percentages: &[u32], decisions: &mut Decisions) {
    if percentages.is_empty() {
        return;
    }
    let mut marked = percentages.iter().peekable();
    let plain = (0..).zip(weights.iter()).filter(|(index, _)| marked.next_if_eq(&index).is_none());
    let largest = plain.map(|(_, &weight)| approximately(weight)).fold(0.0, f64::max);
    if largest > 1.0 {
        decisions.note("Only some weights have a percent sign; read all of them as percentages.".into());
    } else if largest > 0.0 {
        decisions.note("Only some weights have a percent sign; divided those by 100.".into());
        for &index in percentages {
            let weight = &mut weights[index as usize];
            let exact = weight.ratio().map(|ratio| Ratio { exponent: ratio.exponent - 2, ..ratio }.into());
            *weight = exact.unwrap_or_else(|| (weight.to_f64() / 100.0).into());
        }
    }
}

impl Findings {
    /// Looks for labels that may have swallowed a weight.
    fn check_label(&mut self, grid: &Grid, cell: Cell, column: usize) {
        let text = grid.raw(cell);
        let hints = grid.hints;
        if hints.is_literal {
            return;
        }
        if text.is_empty() {
            self.empty_labels.add(cell);
        } else if hints.is_spaced && column == 0 && ends_in_value(grid, text, b" \t") {
            self.numbered_labels.add(cell);
        } else if hints.is_pairs && text.len() > 2 && text.bytes().any(|byte| matches!(byte, b':' | b'=')) {
            self.joined_labels.add(cell);
        }
    }

    fn report(&self, grid: &Grid, skips_empty: bool, decisions: &mut Decisions) {
        if self.empty_weights.count > 0 {
            decisions.decide(EmptyWeights::Zero, true);
        }
        let empty = if skips_empty {
            ["Left out", "symbol", " with an empty weight"]
        } else {
            ["Read", "empty weight", " as 0"]
        };
        for (cases, wording) in [
            (&self.empty_weights, empty),
            (&self.empty_rows, ["Left out", "row", " with neither label nor weight"]),
            (&self.empty_labels, ["Kept", "symbol", " with an empty label"]),
            (&self.numbered_labels, ["Kept", "number", " as the end of a label"]),
            (&self.joined_labels, ["Kept", "label", " with a separator inside"]),
            (&self.repeated_headers, ["Left out", "repeated header", ""]),
        ] {
            decisions.report(cases, grid, wording);
        }
        self.odd_rows.report(grid, decisions);
        decisions.report(&self.footnotes, grid, ["Ignored", "footnote mark", ""]);
    }
}
