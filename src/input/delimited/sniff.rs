//! Guesses the separator by trying each on the first lines.

use super::spaces::UNIQ_WIDTH;
use super::split::{Splitter, is_matlab_caption};
use crate::input::code::title_of_list;
use crate::input::grid::{Cell, Grid, SAMPLE, Sought};
use crate::input::lines::{line_end, line_start, next_line};
use crate::input::options::{MenuValue, Separator};
use crate::input::value::{Kind, is_digits};
use crate::phrase::{Phrase, phrase};
use crate::text::{counted, quoted};

pub(super) struct Guess {
    pub separator: Separator,
    /// A note for the user, if another separator reads the text equally well.
    pub doubt: Option<Phrase>,
}

/// The start of a text, on which each separator is tried.
pub(super) struct Sample {
    text: String,
    sought: Sought,
}

impl Sample {
    pub fn of(text: &str, sought: Sought) -> Self {
        Self { text: first_lines(text, &sought), sought }
    }

    /// That cannot fail, because a sample is too short to reach a limit.
    pub fn split(&self, separator: Separator) -> Grid<'_> {
        let mut splitter = Splitter::new(&self.text, separator, self.sought);
        splitter.run().map(|()| splitter.grid).unwrap_or_default()
    }
}

/// The first lines, without comments and with one blank line for each run of them. A very long line is cut
/// short between two cells.
fn first_lines(text: &str, sought: &Sought) -> String {
    const LONGEST_LINE: usize = 4096;
    const MOST_BYTES: usize = 8 * LONGEST_LINE;
    let mut sample = String::new();
    let mut lines = 0;
    let mut start = 0;
    while start < text.len() && lines < SAMPLE && sample.len() < MOST_BYTES {
        let end = line_end(text.as_bytes(), start);
        let mut line = &text[start..end];
        start = next_line(text.as_bytes(), end);
        if line.len() > LONGEST_LINE {
            let head = &line.as_bytes()[..LONGEST_LINE];
            line = &line[..head.iter().rposition(|byte| b",; \t|".contains(byte)).unwrap_or(0)];
        }
        let is_comment = (line.starts_with("# ") && sought.kind(&line[2..], false) == Kind::Text)
            || is_matlab_caption(line.trim_ascii(), lines == 0);
        if line.trim_ascii().is_empty() {
            sample.push_str(if sample.ends_with("\n\n") { "" } else { "\n" });
        } else if !is_comment {
            sample.push_str(line);
            sample.push('\n');
            lines += 1;
        }
    }
    sample
}

/// The criteria by which separators are ranked. The derived order compares the fields from top to bottom,
/// so each one only breaks the ties of those above it. The greatest merit wins.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// Every line is as `uniq -c` prints it, and no single character divides them all.
    is_uniq_output: bool,
    /// The separator reads as many rows as any separator does, and finds nothing but numbers in them.
    finds_only_numbers: bool,
    /// The separator is a single character that cuts no numbers, and reads at least half as many rows as any
    /// other. This beats spaces that split every row, so that a bad row is refused instead of read another way.
    is_convincing_sign: bool,
    /// The separator gives every row the same cells, where spaces alone give some rows too few, and it too
    /// reads at least half as many.
    mends_ragged_rows: bool,
    /// How many rows the separator reads.
    good_rows: usize,
    /// The separator finds a header that is as wide as the rows below.
    has_header: bool,
    /// The separator does not seem to cut numbers such as `1,5` in two, or a header shows that it is right to.
    keeps_numbers_whole: bool,
}

/// The result of splitting the sample with one separator.
struct Trial<'a> {
    separator: Separator,
    grid: Grid<'a>,
    /// The rows that look like data. They hold only values, or they hold a value and have the expected
    /// shape.
    good: Vec<usize>,
    /// How many of the good rows hold only values.
    numeric: usize,
    has_header: bool,
    /// Whether the separator is a comma that seems to stand inside numbers, as in `a 1,5`.
    cuts_numbers: bool,
}

impl<'a> Trial<'a> {
    fn new(sample: &'a Sample, separator: Separator) -> Self {
        let grid = sample.split(separator);
        let width = grid.usual_width(0);
        let mut good = Vec::new();
        let mut numeric = 0;
        let mut has_header = false;
        let mut cuts_numbers = false;
        // One clear row settles the doubt for the others: `Oslo,16` shows that `Route 66,37` has two cells.
        let mut has_clear_row = false;
        for row in grid.sample(0) {
            let cells = grid.row(row);
            let (values, texts) = grid.census(cells);
            let fits = match separator {
                Separator::Any => {
                    let is_record = grid.sought.is_code() && grid.rows.len() > 1 && cells.len() == width;
                    is_record || grid.census(&cells[1..]).1 == 0 || grid.alternates(cells)
                }
                Separator::Colon | Separator::Equals => grid.kind(grid.cell(row, 1)).is_value(),
                _ => cells.len() == width,
            };
            // The digits of a codeword may stand apart in a cell, but a line without the separator is no such cell.
            let is_undivided =
                grid.sought.is_code() && grid.hints.is_delimited && cells.len() == 1 && width > 1;
            if values > 0 && (texts == 0 || fits) && !is_undivided {
                good.push(row);
                numeric += usize::from(texts == 0);
                let is_cut = separator == Separator::Comma && commas_cut_numbers(&grid, cells);
                cuts_numbers |= is_cut;
                has_clear_row |= texts > 0 && !is_cut;
            } else if good.is_empty() {
                // R numbers the rows, and leaves those numbers without a heading.
                let lacks_corner = cells.len() + 1 == width && cells.len() > 1 && is_numbered(&grid);
                has_header = (cells.len() == width || lacks_corner) && values == 0;
            }
        }
        Self { separator, grid, good, numeric, has_header, cuts_numbers: cuts_numbers && !has_clear_row }
    }

    /// Whether the separator really divides some row into cells, and so is a candidate.
    fn splits(&self) -> bool {
        // A copy from a spreadsheet is divided by tabs, so the comma of `$1,200` in it is not a separator.
        let has_tab = |&row: &usize| self.grid.raw(self.grid.cell(row, 0)).trim_ascii().contains('\t');
        self.good.iter().any(|&row| self.grid.row(row).len() > 1)
            && !(self.cuts_numbers && self.good.iter().all(has_tab))
    }

    /// Whether the rows of data differ in their number of cells.
    fn is_ragged(&self) -> bool {
        let widths = || {
            self.grid
                .sample(0)
                .filter(|&row| self.grid.has_value(row))
                .map(|row| self.grid.full_row(row).len())
        };
        widths().min() != widths().max()
    }

    /// Runs of tabs and columns by position are candidates only where they mend what the plainer separator
    /// leaves ragged. Elsewhere they would hide empty cells, or make some up.
    fn is_called_for(&self, sample: &Sample) -> bool {
        let plainer = match self.separator {
            Separator::Tabs => Separator::Tab,
            Separator::Aligned => Separator::Space,
            Separator::Colon | Separator::Equals => {
                return !(sample.sought.is_code() && self.has_a_record_to_a_line());
            }
            _ => return true,
        };
        let has_blank = |&row: &usize| self.grid.row(row).iter().any(|&cell| self.grid.is_blank(cell));
        let is_table = self.grid.usual_width(0) > 2
            && self.good.iter().any(has_blank)
            && (self.has_header || self.numeric < self.good.len());
        !self.is_ragged()
            && (plainer == Separator::Tab || is_table)
            && Trial::new(sample, plainer).is_ragged()
    }

    /// Whether the pairs are the fields of records, as in `Sign: k Count: 5 Code: 01`, and their keys no labels.
    fn has_a_record_to_a_line(&self) -> bool {
        let grid = &self.grid;
        let key = |row: usize| grid.cell(row, 0);
        let shares_line = |&row: &usize| grid.line(key(row)) == grid.line(key(row - 1));
        let repeats =
            |row: usize| grid.sample(row + 1).any(|later| grid.raw(key(later)) == grid.raw(key(row)));
        grid.sample(1).find(shares_line).is_some_and(|row| repeats(0) || repeats(row))
    }

    fn good_cells(&self) -> usize {
        self.good.iter().map(|&row| self.grid.row(row).len()).sum()
    }

    /// Whether every row starts with a number that is padded as `uniq -c` pads it, and some go on with text.
    fn is_like_uniq(&self) -> bool {
        let is_padded = |row: usize| {
            let end = self.grid.cell(row, 0).end();
            end - line_start(self.grid.source.as_bytes(), end) == UNIQ_WIDTH
        };
        self.separator == Separator::FirstSpace
            && self.numeric < self.good.len()
            && self.good.len() == self.grid.rows.len()
            && self.grid.sample(0).all(is_padded)
    }

    /// `most_good` is the largest number of good rows that any separator finds, and `most_by_sign` that which
    /// any single character finds.
    fn merit(&self, most_good: usize, most_by_sign: usize) -> Merit {
        let keeps_numbers_whole = !self.cuts_numbers || self.has_header;
        Merit {
            is_uniq_output: self.good.len() > most_by_sign && self.is_like_uniq(),
            finds_only_numbers: self.numeric >= most_good,
            is_convincing_sign: self.separator.sign().is_some()
                && keeps_numbers_whole
                && self.good.len() * 2 >= most_good,
            good_rows: self.good.len(),
            mends_ragged_rows: self.separator == Separator::Aligned && self.good.len() * 2 >= most_good,
            has_header: self.has_header,
            keeps_numbers_whole,
        }
    }

    fn cell_texts(&self, row: usize) -> impl Iterator<Item = &str> {
        self.grid.row(row).iter().map(|&cell| self.grid.raw(cell).trim_ascii())
    }

    /// Whether every cell has three characters, as in `100,200,300`. People mean that as a list and not as
    /// one number.
    fn has_only_triples(&self) -> bool {
        self.good
            .iter()
            .all(|&row| self.cell_texts(row).all(|text| text.len() == 3 && !text.starts_with('0')))
    }

    /// Given lines such as `12,7` or `1 234`, whether each is one number rather than a row.
    fn has_one_number_to_a_line(&self) -> bool {
        let width = self.grid.usual_width(0);
        let rows = || self.good.iter().map(|&row| self.cell_texts(row));
        let tails = || rows().flat_map(|cells| cells.skip(1));
        let has_zero_in_front = tails().any(|tail| tail.len() > 1 && tail.starts_with('0'));
        if has_zero_in_front || self.good.iter().any(|&row| self.grid.row(row).len() != width) {
            return !self.has_only_triples();
        }
        if self.separator != Separator::Comma {
            return false;
        }
        // First cells that count up by one are row numbers, so the comma after them is a separator.
        let heads: Vec<u64> = rows().filter_map(|mut cells| cells.next()?.parse().ok()).collect();
        let has_short_tails = tails().all(|tail| tail.len() == 1);
        if heads.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
            && (heads.len() > 2 || !has_short_tails)
        {
            return false;
        }
        let are_thousands = tails().all(|tail| tail.len() == 3 || !is_digits(tail));
        let repeats = (1..heads.len()).any(|at| heads[..at].contains(&heads[at]));
        let descends = heads.windows(2).all(|pair| pair[0] >= pair[1]);
        if width > 2 {
            are_thousands && !self.has_only_triples()
        } else {
            are_thousands || has_short_tails || repeats || descends
        }
    }
}

/// Whether the rows with values start with 1, 2, 3 and so on.
fn is_numbered(grid: &Grid) -> bool {
    let rows = grid.sample(0).filter(|&row| grid.has_value(row));
    rows.zip(1..).all(|(row, number): (usize, usize)| grid.raw(grid.cell(row, 0)).parse() == Ok(number))
}

/// Whether a comma between digits seems to be part of a number, as in `a 1,5`, `1,234 the` or `1,5, 2,5`.
fn commas_cut_numbers(grid: &Grid, cells: &[Cell]) -> bool {
    let bytes = grid.source.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is_odd =
        |cell: Cell| grid.kind(cell) == Kind::Text && grid.text(cell).contains([' ', '\t', ':', '=', ';']);
    let has_wide_comma = cells[1..].iter().any(|cell| bytes.get(cell.start()) == Some(&b' '));
    cells.windows(2).any(|pair| {
        let is_between_digits = is_digit(pair[0].end().wrapping_sub(1)) && is_digit(pair[0].end() + 1);
        is_between_digits && (has_wide_comma || is_odd(pair[0]) || is_odd(pair[1]))
    })
}

/// Which way of splitting at spaces suits the rows.
fn kind_of_space(sample: &Sample) -> Separator {
    let grid = sample.split(Separator::Space);
    let grouped = sample.split(Separator::GroupedSpace);
    let width = grid.usual_width(0);
    let grouped_width = grouped.usual_width(0);
    // Only the rows that hold a value are counted.
    let mut rows = 0;
    let mut weight_first = 0;
    let mut weight_last = 0;
    let mut padded_as_by_uniq = 0;
    let mut exactly_like_uniq = 0;
    let mut with_grouped_digits = 0;
    let mut is_ragged = false;
    let mut groups_evenly = true;
    for row in grid.sample(0) {
        let cells = grid.row(row);
        let (values, texts) = grid.census(cells);
        if values == 0 {
            is_ragged |= rows == 0 && cells.len() == grouped_width && width != grouped_width;
            continue;
        }
        rows += 1;
        let starts_with_value = grid.kind(cells[0]).is_value();
        let has_one_weight = cells.len() == 2 && (values == 1 || grid.kind(cells[0]) == Kind::Failed);
        weight_first += usize::from(has_one_weight && grid.kind(cells[0]) == Kind::Number);
        weight_last += usize::from(has_one_weight && grid.kind(cells[1]) == Kind::Number);
        let lead = sample.text[..cells[0].end()].rsplit('\n').next().unwrap_or_default();
        let is_padded = lead.starts_with(' ') && matches!(lead.len(), 4 | UNIQ_WIDTH);
        let is_tight = cells.len() == 1 || (cells.len() == 2 && cells[1].start() == cells[0].end() + 1);
        padded_as_by_uniq += usize::from(starts_with_value && is_padded && is_tight);
        let has_one_space = cells.get(1).is_some_and(|next| next.start() == cells[0].end() + 1);
        exactly_like_uniq += usize::from(
            starts_with_value && is_padded && lead.len() == UNIQ_WIDTH && has_one_space && texts > 0,
        );
        with_grouped_digits += usize::from(texts > 0 && grouped.row(row).len() < cells.len());
        is_ragged |=
            cells.len() != width || cells[1..].iter().any(|&cell| is_zero_led_group(&grid.text(cell)));
        groups_evenly &= grouped.row(row).len() == grouped_width;
    }
    if exactly_like_uniq * 2 > rows && grid.has_value(0) {
        Separator::FirstSpace
    } else if with_grouped_digits * 4 >= rows && with_grouped_digits > 0 && is_ragged && groups_evenly {
        Separator::GroupedSpace
    } else if weight_last * 2 > rows {
        Separator::LastSpace
    } else if weight_first * 2 > rows || (padded_as_by_uniq * 2 > rows && width == 2) {
        Separator::FirstSpace
    } else {
        Separator::Space
    }
}

fn is_zero_led_group(text: &str) -> bool {
    text.len() == 3 && text.starts_with('0') && is_digits(text)
}

pub(super) fn guess(sample: &Sample) -> Guess {
    let Sample { text, sought } = sample;
    // Any one sign would leave the first entry of `lengths: 2, 2, 3` in the title's cell.
    if sought.is_code() && title_of_list(&sample.split(Separator::Any)).is_some() {
        return Guess { separator: Separator::Any, doubt: None };
    }
    let has_spaces = text.contains([' ', '\t']);
    let space = if has_spaces { kind_of_space(sample) } else { Separator::Any };
    let mut trials = Vec::new();
    for &separator in Separator::ALL {
        let occurs = match separator.sign() {
            Some(sign) => text.as_bytes().contains(&sign) && !sought.has_digit(sign),
            None => {
                [space, Separator::Any].contains(&separator)
                    || (separator == Separator::WideSpace && has_spaces)
                    || (separator == Separator::Aligned && text.contains("  ") && !text.contains('\t'))
            }
        };
        trials.extend(
            occurs
                .then(|| Trial::new(sample, separator))
                .filter(|trial| trial.splits() && trial.is_called_for(sample)),
        );
    }
    let whole = Trial::new(sample, Separator::Line);
    let most_good = trials.iter().map(|trial| trial.good.len()).max().unwrap_or(0);
    let by_sign = trials.iter().filter(|trial| trial.separator.sign().is_some());
    let most_by_sign = by_sign.map(|trial| trial.good.len()).max().unwrap_or(0);
    // `max_by_key` returns the last of equals, so reversing lets the earlier separator win a tie.
    let Some(best) = trials.iter().rev().max_by_key(|trial| trial.merit(most_good, most_by_sign)) else {
        return Guess { separator: whole.separator, doubt: None };
    };
    if whole.good.len() > best.good.len() {
        return Guess { separator: whole.separator, doubt: None };
    }

    // The doubts below are about signs inside numbers, which a code does not have.
    if sought.is_code() {
        return Guess { separator: best.separator, doubt: None };
    }
    let may_be_inside_numbers = best.separator.sign().is_none_or(|sign| sign == b',');
    if may_be_inside_numbers && whole.good.len() == best.good.len() && !best.has_header {
        let is_whole = whole.good.len() > 1 && best.has_one_number_to_a_line();
        let (taken, other) = if is_whole { (&whole, best) } else { (best, &whole) };
        return Guess {
            separator: taken.separator,
            doubt: (!best.has_only_triples()).then(|| doubt(taken, other)),
        };
    }
    let is_rival = |other: &&Trial| {
        let is_as_good = other.good.len() == best.good.len() && other.has_header == best.has_header;
        let differs = other.good_cells() != best.good_cells();
        is_as_good
            && match (best.separator, other.separator) {
                (Separator::Space, Separator::Any) => differs && other.numeric == other.good.len(),
                (taken, Separator::Comma) => {
                    taken.sign().is_none() && other.cuts_numbers && taken != Separator::Any
                }
                _ => false,
            }
    };
    let rival = trials.iter().rev().find(is_rival);
    let doubt = match best.separator {
        Separator::GroupedSpace => Some("Read spaces between digits as thousands separators.".into()),
        _ => rival.map(|other| doubt(best, other)),
    };
    Guess { separator: best.separator, doubt }
}

/// A note for the user, if another separator was taken for lines that are all as `uniq -c` prints them. Its labels
/// are any text, so the signs in them may only seem to be separators.
pub(super) fn doubt_for_uniq(sample: &Sample, taken: Separator) -> Option<Phrase> {
    let is_open = taken != Separator::FirstSpace && !sample.sought.is_code();
    let trial = is_open.then(|| Trial::new(sample, Separator::FirstSpace))?;
    let is_rival = trial.good.len() > 1 && trial.is_like_uniq();
    is_rival.then(|| {
        "The lines could also be counts and labels from “uniq -c”, parted at the first space.".into()
    })
}

/// Words a note about the first row that the two separators split differently.
fn doubt(taken: &Trial, other: &Trial) -> Phrase {
    let differs = |&(&one, &two): &(&usize, &usize)| !taken.cell_texts(one).eq(other.cell_texts(two));
    let (&one, &two) = taken.good.iter().zip(&other.good).find(differs).unwrap_or((&0, &0));
    let describe = |trial: &Trial, row: usize| match trial.grid.row(row) {
        [_] => "one number".into(),
        cells if cells.len() > 4 => counted(cells.len(), "cell"),
        _ => Phrase::joined(trial.cell_texts(row).map(quoted), " "),
    };
    let line = quoted(&taken.grid.text(taken.grid.span(one)));
    phrase!(
        "Read {line} as {taken}; another separator makes it {other}.",
        line,
        taken = describe(taken, one),
        other = describe(other, two)
    )
}
