//! Decides whether the point or the comma is the decimal mark of a column.

use crate::input::decisions::Decisions;
use crate::input::grid::Grid;
use crate::input::options::DecimalMark;
use crate::input::value::{Written, is_digits};
use crate::phrase::phrase;
use crate::text::{numeral, quoted};

pub(super) fn mark(grid: &Grid, column: usize, decisions: &mut Decisions) -> char {
    let is_forced = decisions.forced::<DecimalMark>().is_some();
    let has_marks = grid.source.contains('.') || grid.source.contains(',');
    let mut only_point = 0;
    let mut only_comma = 0;
    // The first number such as `1,234`, which fits both marks, and whether it is a percentage.
    let mut either = None;
    let mut has_hundreds = false;
    let mut has_bare_thousands = false;
    for row in (0..grid.rows.len()).take_while(|_| has_marks) {
        let text = grid.text(grid.cell(row, column));
        let written = Written::new(&text);
        if is_digits(written.digits) {
            has_hundreds |= written.digits.len() == 3;
            has_bare_thousands |= written.digits.len() > 3;
        } else if written.digits.split_once('.').is_some_and(is_plainly_decimal) {
            only_point += 1;
        } else if written.digits.contains(['.', ',']) {
            match (written.fits('.'), written.fits(',')) {
                (true, true) if either.is_none() => {
                    either = Some((written.digits.to_string(), written.is_percent))
                }
                (true, false) => only_point += 1,
                (false, true) => only_comma += 1,
                _ => {}
            }
        }
    }
    let is_evident = only_point + only_comma > 0;
    if !is_evident && either.is_none() && !is_forced {
        return '.';
    }
    let either =
        either.filter(|(example, _)| !is_evident && (!grid.hints.is_literal || example.contains(',')));
    let is_comma = match &either {
        None => only_comma > only_point,
        // A column that writes 5678 does not separate thousands, so the mark in `1,234` is decimal. In a
        // column with numbers such as 567, the point in `1.234` probably separates thousands.
        Some((example, is_percent)) if example.contains(',') => *is_percent || has_bare_thousands,
        Some((_, is_percent)) => !is_percent && has_hundreds && !has_bare_thousands && !grid.hints.has_commas,
    };
    let detected = if is_comma { DecimalMark::Comma } else { DecimalMark::Point };
    let mark = match decisions.decide(detected, either.is_some()) {
        DecimalMark::Point => '.',
        DecimalMark::Comma => ',',
    };
    if let Some((example, _)) = either.filter(|_| !is_forced) {
        let decimal = numeral(example.replace(',', "."));
        let whole = numeral(example.replace([',', '.'], ""));
        let (read, other) = if example.contains(mark) { (decimal, whole) } else { (whole, decimal) };
        decisions.note(phrase!(
            "Read {example} as {read}; the other decimal mark makes it {other}.",
            example = quoted(&example),
            read,
            other
        ));
    }
    mark
}

/// Whether the digits before and after a point cannot be groups of thousands. This spares most decimals the
/// trial of both marks.
fn is_plainly_decimal((whole, fraction): (&str, &str)) -> bool {
    fraction.len() != 3 && is_digits(whole) && is_digits(fraction)
}
