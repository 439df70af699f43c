//! Cuts lines at spaces, which also stand inside labels (`New York`) and numbers (`17,40 %`).

use std::ops::Range;

use super::split::Splitter;
use crate::input::error::InputError;
use crate::input::grid::{Cell, Sought};
use crate::input::options::Separator;
use crate::input::value::{Kind, is_digits};

/// `uniq -c` pads its counts to this many columns.
pub(super) const UNIQ_WIDTH: usize = 7;

impl Splitter<'_> {
    pub(super) fn spaced(&mut self, line: Range<usize>) -> Result<(), InputError> {
        let first = self.grid.cells.len();
        self.words(line.clone())?;
        let two_cells = match (self.separator, &self.grid.cells[first..]) {
            (Separator::FirstSpace, &[weight, ..]) => self.weight_then_label(weight, line.clone()),
            (Separator::LastSpace, &[.., weight]) => self.label_then_weight(weight, line.clone()),
            _ => None,
        };
        if let Some(cells) = two_cells {
            self.grid.cells.truncate(first);
            self.grid.cells.extend(cells);
        } else if matches!(self.separator, Separator::Space | Separator::GroupedSpace) {
            self.join_labels(first);
            self.mend_space_as_label(first, line.start);
        }
        Ok(())
    }

    fn words(&mut self, line: Range<usize>) -> Result<(), InputError> {
        let source = self.grid.source;
        let bytes = source.as_bytes();
        let first = self.grid.cells.len();
        let separator = self.separator;
        let mut end = line.start;
        while let Some(start) = (end..line.end).find(|&at| !self.is_gap(at, line.start)) {
            end = (start..line.end).find(|&at| self.is_gap(at, line.start)).unwrap_or(line.end);
            let before = self.grid.cells[first..].last().copied();
            let is_comment =
                matches!(bytes[start..line.end], [b'#', b' ', next, ..] if next.is_ascii_alphabetic());
            if is_comment
                && !self.grid.sought.has_digit(b'#')
                && separator != Separator::FirstSpace
                && before.is_some_and(|cell| self.grid.kind(cell).is_value())
            {
                break;
            }
            if let Some(before) = before.filter(|&before| self.continues(before, start..end, line.end)) {
                self.grid.cells.pop();
                self.grid.push(Cell::plain(before.start()..end))?;
            } else if before.is_some() || !self.is_r_index(start..end, line.end) {
                self.grid.push(Cell::plain(start..end))?;
            }
        }
        Ok(())
    }

    /// Punctuation at the start of a line is a label and not a gap.
    #[inline]
    fn is_gap(&self, at: usize, line_start: usize) -> bool {
        matches!(self.grid.source.as_bytes()[at], b' ' | b'\t')
            || (self.separator == Separator::Any && self.is_link(at, line_start))
    }

    /// Whether a byte belongs to a sign that may stand between a label and its value, or between two values.
    fn is_link(&self, at: usize, line_start: usize) -> bool {
        let bytes = self.grid.source.as_bytes();
        let covers = |sign: &&str| {
            let mut starts = (at + 1).saturating_sub(sign.len()).max(line_start + 1)..=at;
            starts.any(|start| bytes[start..].starts_with(sign.as_bytes()))
                && !sign.chars().all(|sign| self.grid.sought.has_digit(sign))
        };
        !bytes[at].is_ascii_alphanumeric() && [",", ";", ":", "=", "->", "=>", "→"].iter().any(covers)
    }

    /// Whether `word` belongs to the cell `before` it.
    fn continues(&self, before: Cell, word: Range<usize>, line_end: usize) -> bool {
        const LONGEST_NUMBER: usize = 40;
        let source = self.grid.source;
        if &source[before.end()..word.start] != " " {
            return false;
        }
        let joined = &source[before.start()..word.end];
        if let Sought::Code(syntax) = &self.grid.sought
            && self.separator != Separator::WideSpace
        {
            return syntax.continues(self.grid.raw(before), &source[word]);
        }
        let is_suffix = word.len() <= 4 && source[word.clone()].starts_with(['%', '*', '†', '[']);
        let may_join = match self.separator {
            Separator::WideSpace => return true,
            Separator::GroupedSpace => true,
            // In `2646 %` the sign is the label.
            Separator::FirstSpace => {
                is_suffix && source[word.clone()].starts_with('%') && word.end + 1 < line_end
            }
            _ => is_suffix,
        };
        may_join && joined.len() <= LONGEST_NUMBER && Kind::of(joined) == Kind::Number
    }

    /// R starts each line of a printed vector with the index of its first item: `[13] 40 20`.
    fn is_r_index(&self, word: Range<usize>, line_end: usize) -> bool {
        let index = self.grid.source[word.clone()].strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        self.separator == Separator::Space && word.end < line_end && index.is_some_and(is_digits)
    }

    fn weight_then_label(&self, weight: Cell, line: Range<usize>) -> Option<[Cell; 2]> {
        let rest = line.end.min(weight.end() + 1)..line.end;
        // `uniq -c` copies each line unchanged, so after its padded count any spaces belong to the label.
        let label = if weight.end() - line.start >= UNIQ_WIDTH { rest } else { self.trimmed(rest) };
        self.grid.kind(weight).is_value().then_some([weight, Cell::plain(label)])
    }

    fn label_then_weight(&self, weight: Cell, line: Range<usize>) -> Option<[Cell; 2]> {
        let label = self.trimmed(line.start..weight.start().saturating_sub(1).max(line.start));
        let kind = self.grid.kind(weight);
        (kind.is_value() || (kind == Kind::Empty && !label.is_empty()))
            .then_some([Cell::plain(label), weight])
    }

    /// A row that lacks only its label, and is indented where the row above starts with one, is that of the space.
    fn mend_space_as_label(&mut self, first: usize, line_start: usize) {
        let grid = &mut self.grid;
        let length = grid.cells.len() - first;
        if length < 2 || !grid.source[line_start..].starts_with("  ") {
            return;
        }
        let row_above = grid.full_row(grid.rows.len().wrapping_sub(1));
        // Among weights such a row may be a total, so there it does not speak for this separator in a trial.
        let width = self.width.or(grid.sought.is_code().then_some(row_above.len()));
        let Some(&above) = row_above.first().filter(|_| width == Some(length + 1)) else { return };
        let is_flush = !grid.source[..above.start()].ends_with(' ');
        if is_flush && grid.kind(above) == Kind::Text && grid.census(&grid.cells[first..]).1 == 0 {
            grid.cells.insert(first, Cell::plain(line_start..line_start + 1));
        }
    }

    /// Joins neighbouring words into one label, as in `New York 8.3 17%`. A row that already has the usual
    /// width is left alone.
    fn join_labels(&mut self, first: usize) {
        let grid = &mut self.grid;
        let length = grid.cells.len() - first;
        if length < 3 || self.width == Some(length) || grid.census(&grid.cells[first..]).0 == 0 {
            return;
        }
        let mut kept = first;
        let mut follows_text = false;
        for at in first..grid.cells.len() {
            let cell = grid.cells[at];
            let is_text = grid.kind(cell) == Kind::Text;
            let is_quoted = grid.source[cell.start()..].starts_with('"');
            if is_text && follows_text && !is_quoted && grid.cells[kept - 1].end() + 1 == cell.start() {
                grid.cells[kept - 1] = Cell::plain(grid.cells[kept - 1].start()..cell.end());
            } else {
                grid.cells[kept] = cell;
                kept += 1;
            }
            follows_text = is_text;
        }
        grid.cells.truncate(kept);
    }
}
