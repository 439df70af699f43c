//! Finds the table in a tree of arrays and objects.

use super::tree::{Node, Tree};
use crate::input::decisions::{Decisions, Tally};
use crate::input::error::{InputError, check_limit};
use crate::input::grid::{Grid, Hints};
use crate::input::interner::Interner;
use crate::input::options::Layout;
use crate::input::value::Kind;
use crate::limits::MAX_CELLS;

pub(in crate::input) fn flatten<'a>(
    source: &'a str,
    nodes: &[Node],
    decisions: &mut Decisions,
) -> Result<Grid<'a>, InputError> {
    let mut grid = Grid::new(source, Hints { is_literal: true, ..Hints::default() }, decisions.sought);
    let mut left_out = Tally::default();
    let mut tree = Tree(nodes);
    while let Some(inner) = wrapped(tree) {
        let others = tree.children().filter(|child| !std::ptr::eq(child.0, inner.0));
        others.for_each(|other| left_out.add(other.node().key.unwrap_or(other.node().value)));
        tree = inner;
    }
    let rows: Vec<Tree> = tree.children().filter(|child| child.node().is_container).collect();
    let has_rows =
        rows.len() == tree.children().count() || (tree.is_object() && rows.iter().any(|row| row.0.len() > 2));
    if rows.is_empty() || !has_rows || are_digit_lists(&rows, &grid) {
        scalars(tree.children(), tree.is_object(), &mut grid)?;
    } else {
        tree.children()
            .filter(|child| !child.node().is_container)
            .for_each(|other| left_out.add(other.key()));
        let names = |row: &Tree| row.0.get(1).and_then(|member| member.key).map(|key| key.text(source));
        if !rows[0].is_object() {
            arrays(&rows, &mut grid)?;
        } else if rows.iter().all(|row| row.0.len() == 2)
            && rows.iter().any(|row| names(row) != names(&rows[0]))
        {
            scalars(rows.iter().flat_map(|row| row.children()), true, &mut grid)?;
        } else {
            records(&rows, tree.is_object(), &mut grid)?;
        }
    }
    decisions.report(&left_out, &grid, ["Left out", "item", " beside the table"]);
    Ok(grid)
}

/// Whether each inner array is a codeword, digit by digit, as in `[[0], [1, 0], [1, 1]]`. Arrays without keys that
/// are all equally long are rows instead.
fn are_digit_lists(rows: &[Tree], grid: &Grid) -> bool {
    let is_codeword = |row: &Tree| !row.is_object() && grid.kind(row.node().value).is_value();
    let are_rows = rows.iter().all(|row| row.node().key.is_none() && row.0.len() == rows[0].0.len());
    grid.sought.is_code() && !are_rows && rows.iter().all(is_codeword) && !keys_name_columns(rows, grid)
}

/// The child that holds the table, if this node only wraps it, as in `{"title": "…", "counts": {…}}`.
fn wrapped(tree: Tree<'_>) -> Option<Tree<'_>> {
    let containers = || tree.children().filter(|child| child.node().is_container);
    let largest = containers().max_by_key(|child| child.0.len())?;
    if largest.0.len() + 1 == tree.0.len() {
        // `[["a", 5]]` and `[{"symbol": "a", "count": 5}]` are tables of one row.
        let is_row =
            !tree.is_object() && tree.node().value.end() > 0 && largest.0.len() == 3 && !largest.is_nested();
        return (!is_row).then_some(largest);
    }
    let is_unlike =
        |other: Tree| other.is_object() != largest.is_object() || (largest.is_nested() && !other.is_nested());
    let is_alone = containers().all(|other| std::ptr::eq(other.0, largest.0) || is_unlike(other));
    (tree.is_object() && is_alone && largest.0.len() > 2).then_some(largest)
}

/// Turns `[40, 20]` into one row, and `{"a": 40, "b": 20}` into a row for each key.
fn scalars<'a>(
    items: impl Iterator<Item = Tree<'a>>,
    are_keyed: bool,
    grid: &mut Grid,
) -> Result<(), InputError> {
    grid.hints.has_header = Some(false);
    for item in items {
        let Node { key, value, .. } = item.node();
        if key.is_some() != are_keyed {
            return Err(
                grid.refuse(value, "does not match the items before it: give a label to all or to none")
            );
        }
        if let Some(key) = key {
            grid.push(key)?;
        }
        grid.push(value)?;
        if are_keyed {
            let end = grid.cells.len() as u32;
            grid.rows.push(end - 2..end);
        }
    }
    if are_keyed {
        grid.hints = Hints { is_literal: true, has_header: Some(false), ..Hints::pairs() };
    } else {
        grid.hints.layout = (!grid.alternates(&grid.cells)).then_some(Layout::List);
        grid.end_row(0);
    }
    Ok(())
}

/// Makes a row of each inner array, as in `[["a", 40], ["b", 20]]` or
/// `{"labels": ["a", "b"], "weights": [40, 20]}`.
fn arrays(rows: &[Tree], grid: &mut Grid) -> Result<(), InputError> {
    let are_keyed = rows.iter().any(|row| row.node().key.is_some());
    for (index, row) in rows.iter().enumerate() {
        let follows_cell = index > 0 && are_neighbouring_cells(rows[index - 1], *row, grid.source);
        let first = grid.rows.pop_if(|_| follows_cell).map_or(grid.cells.len(), |row| row.start as usize);
        if are_keyed {
            grid.push(row.key())?;
        }
        row.children().try_for_each(|item| grid.push(item.node().value))?;
        grid.end_row(first);
    }
    if are_keyed {
        let is_text = |row: usize| grid.census(grid.full_row(row)).0 == 0;
        let are_columns =
            keys_name_columns(rows, grid) || grid.sample(0).any(is_text) || rows[0].0.len() > rows.len() + 1;
        grid.hints.layout = Some(if are_columns { Layout::Columns } else { Layout::Rows });
        grid.hints.has_header = Some(are_columns);
    }
    Ok(())
}

/// Whether two items stand side by side as MATLAB prints the cells of a row: `{'a'}    {[0 1]}`.
fn are_neighbouring_cells(left: Tree, right: Tree, source: &str) -> bool {
    let is_cell =
        |tree: Tree| source[tree.node().value.range()].starts_with('{') && tree.children().count() == 1;
    let gap = source.get(left.node().value.end()..right.node().value.start()).unwrap_or_default();
    gap.len() > 1 && gap.bytes().all(|byte| byte == b' ') && is_cell(left) && is_cell(right)
}

fn keys_name_columns(rows: &[Tree], grid: &Grid) -> bool {
    const MOST_COLUMNS: usize = 8;
    rows.len() <= MOST_COLUMNS && rows.iter().any(|row| grid.names_values(&[row.key()]))
}

/// Makes a row of each object, as in `[{"symbol": "a", "count": 40}, …]`. The keys become a header, and may
/// come in any order.
fn records(rows: &[Tree], are_keyed: bool, grid: &mut Grid) -> Result<(), InputError> {
    let offset = usize::from(are_keyed);
    if are_keyed {
        grid.push(rows[0].key().emptied())?;
    }
    let mut names = Interner::with_capacity(0);
    let mut columns = Vec::new();
    for member in rows.iter().flat_map(|row| row.children()) {
        let Some(key) = member.node().key else {
            return Err(grid.refuse(member.node().value, "has no key: write every row as an object"));
        };
        let column = offset + names.intern(&grid.text(key));
        if column == grid.cells.len() {
            grid.push(key)?;
        }
        columns.push(column);
    }
    let width = grid.cells.len();
    check_limit(width.saturating_mul(rows.len()), MAX_CELLS, "cell")?;
    grid.rows.push(0..width as u32);
    let mut columns = columns.into_iter();
    for row in rows {
        let first = grid.cells.len();
        grid.cells.resize(first + width, row.node().value.emptied());
        if are_keyed {
            grid.cells[first] = row.key();
        }
        for (member, column) in row.children().zip(&mut columns) {
            if !grid.is_blank(grid.cells[first + column]) {
                return Err(grid.refuse(member.key(), "is a key twice in one object: remove one"));
            }
            grid.cells[first + column] = member.node().value;
        }
        grid.end_row(first);
    }
    let names_values = grid.names_values(grid.row(0));
    let has_text = grid.full_row(1).iter().skip(1).any(|&cell| grid.kind(cell) == Kind::Text);
    let are_columns = are_keyed
        && (keys_name_columns(rows, grid) || (!names_values && !has_text && width > rows.len() + 1));
    let is_one_object =
        !are_keyed && rows.len() == 1 && grid.census(grid.full_row(1)).1 == 0 && !names_values;
    grid.hints.layout = Some(if are_columns || is_one_object { Layout::Columns } else { Layout::Rows });
    grid.hints.has_header = Some(!is_one_object);
    Ok(())
}
