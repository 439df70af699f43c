//! What the cells of a column are like.

use crate::input::grid::{Cell, Grid, SAMPLE};
use crate::input::value::{Kind, Written, is_digits};

/// What the first cells of a column hold.
#[derive(Default)]
pub(in crate::input) struct Profile {
    pub values: usize,
    pub texts: usize,
    /// The numbers count up by one, or are ranks with ties.
    pub is_index: bool,
    /// The numbers are whole and all different.
    pub could_be_labels: bool,
    /// The numbers are whole, and each is above the one before.
    pub ascends: bool,
    pub has_fractions: bool,
    /// How many numbers end in a point, as in a numbered list.
    pub dotted: usize,
    /// Some number has a leading zero, as the codeword `010` does, so the column is unlikely to hold
    /// weights.
    pub has_zero_in_front: bool,
    /// How many cells are blank.
    pub blanks: usize,
    /// How many cells have only the digits 0 and 1.
    pub binary: usize,
}

impl Profile {
    pub fn of_column(grid: &Grid, from: usize, column: usize) -> Self {
        Self::new(grid, grid.sample(from).map(|row| grid.cell(row, column)))
    }

    pub fn new(grid: &Grid, cells: impl Iterator<Item = Cell>) -> Self {
        let mut profile = Self::default();
        let mut wholes: Vec<u64> = Vec::new();
        for cell in cells.take(SAMPLE) {
            let text = grid.text(cell);
            let kind = grid.kind(cell);
            profile.blanks += usize::from(text.is_empty());
            profile.binary += usize::from(
                kind == Kind::Number && text.trim_ascii().bytes().all(|digit| matches!(digit, b'0' | b'1')),
            );
            profile.texts += usize::from(kind == Kind::Text);
            if kind.is_value() {
                profile.values += 1;
                let written = Written::new(&text);
                profile.dotted += usize::from(written.digits.ends_with('.'));
                profile.has_zero_in_front |=
                    written.digits.len() > 1 && written.digits.starts_with('0') && is_digits(written.digits);
                wholes.extend(
                    written.digits.trim_end_matches('.').parse::<u64>().ok().filter(|_| !written.is_percent),
                );
            }
        }
        profile.has_fractions = wholes.len() < profile.values;
        let Some(&start) = wholes.first().filter(|_| !profile.has_fractions) else { return profile };
        let is_in_place = |at: usize| wholes[at].checked_sub(start) == Some(at as u64);
        let ties = (1..wholes.len()).filter(|&at| start == 1 && wholes[at] == wholes[at - 1]).count();
        let placed = (0..wholes.len()).filter(|&at| is_in_place(at)).count();
        profile.is_index =
            placed + ties >= wholes.len() && placed > ties && (placed > 2 || (placed == 2 && start <= 1));
        profile.could_be_labels = (1..wholes.len()).all(|at| !wholes[..at].contains(&wholes[at]));
        profile.ascends = wholes.windows(2).all(|pair| pair[0] < pair[1]);
        profile
    }

    pub fn is_text(&self) -> bool {
        self.texts > self.values
    }

    pub fn is_empty(&self) -> bool {
        self.texts + self.values == 0
    }
}
