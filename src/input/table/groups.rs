//! Joins a table that is printed as several groups of columns side by side.

use super::profile::Profile;
use crate::input::decisions::Decisions;
use crate::input::error::{InputError, check_limit};
use crate::input::grid::Grid;
use crate::input::interner::Interner;
use crate::input::options::Groups;
use crate::limits::MAX_CELLS;
use crate::phrase::phrase;
use crate::text::counted;

const WIDEST_GROUP: usize = 8;

/// If the columns repeat in groups, moves each group below the one to its left.
pub(super) fn join(
    grid: &mut Grid,
    header: &mut Vec<String>,
    decisions: &mut Decisions,
) -> Result<(), InputError> {
    let width = grid.sample(0).map(|row| grid.row(row).len()).max().unwrap_or(0);
    if !(4..=32 * WIDEST_GROUP).contains(&width) {
        return Ok(());
    }
    let profiles: Vec<Profile> = (0..width).map(|column| Profile::of_column(grid, 0, column)).collect();
    let name = |column: usize| header.get(column).map_or("", String::as_str);
    // Empty columns are only spacing between the groups, so they are left out.
    let used: Vec<usize> =
        (0..width).filter(|&at| !profiles[at].is_empty() || !name(at).is_empty()).collect();
    let is_period = |&period: &usize| {
        let is_alike = |(&left, &right): (&usize, &usize)| match header.is_empty() {
            true => profiles[left].is_text() == profiles[right].is_text(),
            false => name(left) == name(right) && !name(left).is_empty(),
        };
        let labels = used[..period].iter().position(|&column| profiles[column].is_text());
        let has_weights = used[..period].iter().any(|&column| !profiles[column].is_text());
        used.len().is_multiple_of(period)
            && used.iter().zip(&used[period..]).all(is_alike)
            && has_weights
            && (!header.is_empty()
                || labels.is_some_and(|labels| are_distinct(grid, &used[labels..], period)))
    };
    let Some(period) = (2..=WIDEST_GROUP.min(used.len() / 2)).find(is_period) else { return Ok(()) };
    let groups = counted(used.len() / period, "group");
    // The pairs of a code without headings are a list that was broken into lines.
    let runs_across = grid.sought.is_code() && header.is_empty() && period == 2;
    if decisions.decide(Groups::Join, header.is_empty() && !runs_across) == Groups::Separate {
        return Ok(());
    }
    decisions
        .note(phrase!("Joined {groups} of columns that stand side by side, from left to right.", groups));
    check_limit(used.len().saturating_mul(grid.rows.len()), MAX_CELLS, "cell")?;

    let mut joined = Grid::new(grid.source, grid.hints, grid.sought);
    for row in 0..grid.rows.len() {
        let cells = grid.row(row);
        let is_unused =
            |column: &usize| used.binary_search(column).is_err() && !grid.is_blank(cells[*column]);
        if let Some(stray) = (0..cells.len()).find(is_unused) {
            return Err(grid.refuse(cells[stray], "stands outside the groups of columns: move or remove it"));
        }
        if grid.hints.is_spaced && !cells.len().is_multiple_of(period) {
            return Err(grid.refuse(
                grid.span(row),
                "does not fill its groups of columns: write 0 for a missing weight",
            ));
        }
    }
    let groups: Vec<&[usize]> = used.chunks(period).collect();
    let rows = grid.rows.len();
    for symbol in 0..rows * groups.len() {
        let (group, row) = if runs_across {
            (symbol % groups.len(), symbol / groups.len())
        } else {
            (symbol / rows, symbol % rows)
        };
        let first = joined.cells.len();
        groups[group].iter().try_for_each(|&column| joined.push(grid.cell(row, column)))?;
        joined.end_row(first);
    }
    if !header.is_empty() {
        *header = used[..period].iter().map(|&column| name(column).to_string()).collect();
    }
    *grid = joined;
    Ok(())
}

/// Whether all labels differ, taking them from the first of the `columns` and every `period`-th after it.
fn are_distinct(grid: &Grid, columns: &[usize], period: usize) -> bool {
    let mut seen = Interner::with_capacity(0);
    let cells =
        grid.sample(0).flat_map(|row| columns.iter().step_by(period).map(move |&at| grid.cell(row, at)));
    cells
        .filter(|&cell| !grid.is_blank(cell))
        .enumerate()
        .all(|(count, cell)| seen.intern(&grid.text(cell)) == count)
}
