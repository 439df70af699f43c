//! Recognises a first number that only counts the symbols, as the input of many exercises has.

use crate::input::decisions::Decisions;
use crate::input::grid::{Cell, Grid, SAMPLE};
use crate::input::options::FirstNumber;
use crate::input::value::{Written, approximately};
use crate::phrase::{Phrase, phrase};
use crate::text::numeral;

/// From this many symbols on, a first number that equals their count is hardly a weight by chance.
const LONG_LIST: usize = 20;

/// What shows that the first number is a count, from the weakest evidence to the strongest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Evidence {
    /// The first number equals the count and nothing more, as in `3,2,1,1`.
    Equality,
    /// The list is long enough for a count to be likely, but not certain.
    Length,
    /// The first number stands apart from the weights, by its line or by its size.
    Plain,
}

pub(super) fn remove(grid: &mut Grid, decisions: &mut Decisions) {
    let Some(&cell) = first_line(grid).first() else { return };
    let Ok(count @ 2..) = grid.raw(cell).trim_ascii().parse::<usize>() else { return };
    let by_layout = has_line_of_its_own(grid, count);
    // A list of lengths may be broken into lines anywhere, so only a count above labels is one.
    if grid.sought.is_code() && grid.sample(1).all(|row| grid.census(grid.row(row)).1 == 0) {
        return;
    }
    let Some(evidence) = by_layout.then_some(Evidence::Plain).or_else(|| in_list(grid, count)) else {
        return;
    };
    // An array has its own length, and links write their weights on one line with commas.
    let is_closed =
        grid.hints.is_literal || grid.hints.is_bare_list || (grid.hints.has_commas && grid.rows.len() == 1);
    let is_count = evidence > Evidence::Equality && !is_closed;
    let detected = if is_count { FirstNumber::Count } else { FirstNumber::Weight };
    if decisions.decide(detected, !is_count || evidence < Evidence::Plain) == FirstNumber::Weight {
        return decisions
            .note(phrase!("Kept the first number, {count}, as a weight; it also counts the others.", count));
    }
    let is_whole_row = by_layout || grid.row(0).len() == 1;
    let span = if is_whole_row { grid.span(0) } else { cell };
    decisions.note(phrase!(
        "Left out the first {noun}, {numbers}, which counts the symbols.",
        noun = if span.end() > cell.end() { "line" } else { "number" },
        numbers = Phrase::joined(grid.raw(span).trim_ascii().split(' ').map(numeral), " ")
    ));
    decisions.leave_out(span.range(), FirstNumber::Weight);
    if is_whole_row {
        grid.rows.remove(0);
        spell_out_letters(grid, count);
    } else {
        grid.rows[0].start += 1;
    }
}

/// The first row, without the empty label that a split at the last space gives to a lone number.
fn first_line<'a>(grid: &'a Grid) -> &'a [Cell] {
    match grid.row(0) {
        [label, rest @ ..] if grid.hints.is_spaced && label.range().is_empty() => rest,
        cells => cells,
    }
}

/// Whether the first line is shaped unlike those below it, and they hold `count` symbols.
fn has_line_of_its_own(grid: &Grid, count: usize) -> bool {
    let first = first_line(grid);
    let rows = grid.rows.len() - 1;
    let width = grid.usual_width(1);
    let is_across = grid.row(rows).len() == count && rows <= 2 && count > first.len();
    match first {
        [_] if width > 1 => {
            is_across
                || rows == count
                || (rows == count + 1 && !grid.has_value(1))
                || cells_in(grid) == count + 1
        }
        // Some exercises give the radix or the maximum length after the count.
        [_, second] if grid.raw(*second).trim_ascii().parse::<u8>().is_ok() => {
            count > 2 && ((is_across && rows == 1) || (rows == count && width == 1))
        }
        _ => false,
    }
}

fn cells_in(grid: &Grid) -> usize {
    (0..grid.rows.len()).map(|row| grid.row(row).len()).sum()
}

/// The evidence, if all the cells are one list of numbers and the first counts the rest.
fn in_list(grid: &Grid, count: usize) -> Option<Evidence> {
    if grid.rows.len() > count.saturating_add(1)
        || grid.cells.len() <= count
        || grid.hints.is_pairs
        || cells_in(grid) != count + 1
    {
        return None;
    }
    let value =
        |&cell: &Cell| Written::new(&grid.text(cell)).parse('.', &mut String::new()).ok().map(approximately);
    let cells = (0..grid.rows.len()).flat_map(|row| grid.row(row));
    let rest: Vec<f64> = cells.skip(1).take(SAMPLE).map(value).collect::<Option<_>>()?;
    let first = count as f64;
    let (least, most) =
        rest.iter().fold((f64::MAX, 0.0), |(least, most), &value| (value.min(least), value.max(most)));
    let continues_order =
        (first >= rest[0] && rest.is_sorted_by(|a, b| a >= b)) || (first <= rest[0] && rest.is_sorted());
    Some(match count {
        _ if most < 1.0 => Evidence::Plain,
        _ if continues_order => Evidence::Equality,
        LONG_LIST.. if first < least || first > 2.0 * most => Evidence::Plain,
        LONG_LIST.. => Evidence::Length,
        _ => Evidence::Equality,
    })
}

/// Below a count, a word of that many letters above the weights is their labels.
fn spell_out_letters(grid: &mut Grid, count: usize) {
    let &[word] = grid.row(0) else { return };
    let letters = grid.raw(word);
    if grid.rows.len() == 2 && letters.chars().count() == count {
        let start = grid.cells.len() as u32;
        let cell = |(at, letter): (usize, char)| {
            Cell::plain(word.start() + at..word.start() + at + letter.len_utf8())
        };
        grid.cells.extend(letters.char_indices().map(cell));
        grid.rows[0] = start..grid.cells.len() as u32;
    }
}
