//! Finds the numbers in any text, whatever stands between them.

use std::ops::Range;

use super::decisions::{Decisions, Tally};
use super::error::InputError;
use super::grid::{Cell, Grid, Hints};
use super::lines::line_end;
use super::options::{DecimalMark, Logarithms};
use super::typeset::{self, is_vulgar_fraction};
use super::value::{Written, to_ascii};

/// Reads every number of the text as a weight, with a row for each line.
pub(super) fn read<'a>(text: &'a str, decisions: &mut Decisions) -> Result<Grid<'a>, InputError> {
    let mut grid = Grid::new(text, Hints { is_bare_list: true, ..Hints::default() }, decisions.sought);
    let takes_negatives = decisions.forced().is_some_and(|base: Logarithms| base != Logarithms::No);
    let mut first = 0;
    let mut end_of_line = 0;
    let mut unfit = Tally::default();
    let mut buffer = String::new();
    for span in Numbers::new(text, decisions) {
        let written = Written::new(&text[span.clone()]);
        let value = written.parse('.', &mut buffer).or_else(|_| written.parse(',', &mut buffer));
        if !value.is_ok_and(|value| takes_negatives || !value.is_negative()) {
            unfit.add(Cell::plain(span));
            continue;
        }
        if span.start > end_of_line {
            grid.end_row(first);
            first = grid.cells.len();
            end_of_line = line_end(text.as_bytes(), span.start);
        }
        grid.push(Cell::plain(span))?;
    }
    grid.end_row(first);
    decisions.report(&unfit, &grid, ["Left out", "number", " that cannot be a weight"]);
    Ok(grid)
}

/// The spans of a text's numbers, in order. Digits inside a name, as in `x1`, are not numbers.
#[derive(Clone)]
pub(super) struct Numbers<'a> {
    text: &'a str,
    at: usize,
    /// Whether a comma between two digits is inside a number.
    joins_commas: bool,
}

impl<'a> Numbers<'a> {
    /// Decides what the commas between digits mean, and records that as a doubt.
    pub fn new(text: &'a str, decisions: &mut Decisions) -> Self {
        let split = Self { text, at: 0, joins_commas: false };
        let joined = Self { text, at: 0, joins_commas: true };
        let bytes = text.as_bytes();
        let tight_commas = || bytes.windows(3).filter(|three| three[1] == b',' && three[2].is_ascii_digit());
        // A comma such as that of `a,5` divides cells, and so the others do too. A code has no decimals.
        if decisions.sought.is_code()
            || tight_commas().next().is_none()
            || tight_commas().any(|three| !three[0].is_ascii_digit())
        {
            return split;
        }
        let all_fit = |mark: char| joined.clone().all(|span| Written::new(&text[span]).fits(mark));
        let detected = match decisions.forced() {
            Some(mark) => mark,
            None if all_fit('.') || joined.clone().nth(1).is_none() || !all_fit(',') => DecimalMark::Point,
            None => DecimalMark::Comma,
        };
        if detected == DecimalMark::Comma || all_fit(',') {
            decisions.decide(detected, true);
        }
        let mark = if detected == DecimalMark::Comma { ',' } else { '.' };
        if all_fit(mark) && joined.clone().nth(1).is_some() { joined } else { split }
    }
}

impl Iterator for Numbers<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let text = self.text;
        let first = (self.at..text.len()).find(|&at| starts_number(text, at))?;
        let mut end = number_end(text, first, self.joins_commas);
        let written = Written::new(&text[first..end]);
        // A run with commas is left whole, because whether all such runs are numbers decides what commas mean.
        let is_whole =
            written.fits('.') || written.digits.contains(',') || (self.joins_commas && written.fits(','));
        if !is_whole {
            // A date or a version such as 1.2.3 is several numbers.
            let is_digit = |&(_, sign): &(usize, char)| to_ascii(sign).is_ascii_digit();
            end = text[first..end]
                .char_indices()
                .skip(1)
                .find(|sign| !is_digit(sign))
                .map_or(end, |(at, _)| first + at);
        }
        end += ["%", " %", "\\%"]
            .iter()
            .find(|sign| text[end..].starts_with(**sign))
            .map_or(0, |sign| sign.len());
        // The dash of `3-5` or `a-5` is not a minus.
        let unsigned = text[self.at..first].strip_suffix(['-', '−']).map(|before| self.at + before.len());
        let start =
            unsigned.filter(|&sign| !follows(text, sign, |before| before.is_alphanumeric() || before == ')'));
        self.at = end;
        Some(start.unwrap_or(first)..end)
    }
}

fn follows(text: &str, at: usize, suits: fn(char) -> bool) -> bool {
    text[..at].chars().next_back().is_some_and(suits)
}

/// Whether a number starts at this byte.
#[inline]
pub(super) fn starts_number(text: &str, at: usize) -> bool {
    // Most bytes that are asked about are separators, and this turns them away at once.
    matches!(text.as_bytes()[at], b'0'..=b'9' | b'.' | b'\\' | 0xc0..) && is_start(text, at)
}

/// This stays out of line, so that the quick test above is small enough to be inlined into the scan.
#[inline(never)]
fn is_start(text: &str, at: usize) -> bool {
    if let [b',' | b' ' | b'\t' | b'\n', b'0'..=b'9', ..] = text.as_bytes()[at.saturating_sub(1)..] {
        return true;
    }
    let is_start = match text.as_bytes()[at..] {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => true,
        [b'\\', ..] => return typeset::leading(&text[at..]).is_some(),
        [0xc0..=0xff, ..] => {
            text[at..].starts_with(|sign| to_ascii(sign).is_ascii_digit() || is_vulgar_fraction(sign))
        }
        _ => false,
    };
    // Chinese and Japanese put no space between a word and a number.
    is_start
        && !follows(text, at, |before| before == '_' || (before.is_alphanumeric() && before < '\u{2e80}'))
}

/// Where the number that starts at `start` ends.
pub(super) fn number_end(text: &str, start: usize, joins_commas: bool) -> usize {
    let bytes = text.as_bytes();
    let is_hex = matches!(bytes[start..], [b'0', b'x', digit, ..] if digit.is_ascii_hexdigit());
    let mut end = if is_hex { start + 2 } else { start };
    loop {
        end += bytes[end..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        end += match bytes[end..] {
            [digit, ..] if is_hex && digit.is_ascii_hexdigit() => 1,
            [b'.' | b'/' | b'e' | b'E', b'0'..=b'9', ..] => 2,
            [b',', b'0'..=b'9', ..] if joins_commas => 2,
            [b'e' | b'E', b'-' | b'+', b'0'..=b'9', ..] => 3,
            [b'\n' | b'\r' | b'\t' | b',' | b';', ..] | [] => return end,
            _ => match text[end..].chars().next().filter(|&sign| to_ascii(sign).is_ascii_digit()) {
                Some(digit) => digit.len_utf8(),
                None => break,
            },
        };
    }
    // Few numbers are typeset, and this spares the others a second look.
    if end > start && matches!(bytes[end..], [b' ', b' ' | b'0'..=b'9', ..]) {
        return end;
    }
    let first_character = text[start..].chars().next().map_or(0, char::len_utf8);
    end.max(start + typeset::leading(&text[start..]).map_or(first_character, |(_, length)| length))
}
