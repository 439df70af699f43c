//! Where the pointer or the keyboard is in the figure, and what a press there does.

use super::node_grid::NodeGrid;
use super::nodeset::Nodeset;

/// Where the pointer or the keyboard is. A column with a level is a node, a column alone a symbol, and a level alone a row.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GridSpot {
    pub column: Option<usize>,
    pub level: Option<u32>,
}

impl GridSpot {
    pub fn symbol(column: Option<usize>) -> Self {
        Self { column, level: None }
    }

    /// The spot, unless it is left over from a larger problem.
    pub fn within(self, grid: &NodeGrid) -> Self {
        Self {
            column: self.column.filter(|&column| column < grid.columns.len()),
            level: self.level.filter(|level| grid.levels().contains(level)),
        }
    }

    /// The nodes that a press here takes or gives back.
    pub fn nodes(self, grid: &NodeGrid) -> Nodeset {
        let columns = self.column.map_or(0..grid.columns.len(), |column| column..column + 1);
        columns.filter_map(|column| Some((column, self.level?))).collect()
    }

    /// How much of the budget a press here would free from one column's share.
    pub fn would_free(self, grid: &NodeGrid, chosen: &Nodeset, column: usize) -> Option<f64> {
        let level = self.level.filter(|&level| !chosen.contains((column, level)))?;
        self.column.is_none_or(|pointed| pointed == column).then(|| grid.freed_on(level).to_f64())
    }

    /// Where an arrow key leads on the grid. To the left of the first column is the row as a whole.
    pub fn after_key(self, grid: &NodeGrid, key: &str) -> Option<Self> {
        let (first, last) = (grid.top() + 1, grid.columns.len() - 1);
        let (column, level) = match (key, self.level) {
            ("ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown", None) => (self.column.or(Some(0)), first),
            ("ArrowLeft", Some(level)) => (self.column.and_then(|column| column.checked_sub(1)), level),
            ("ArrowRight", Some(level)) => {
                (Some(self.column.map_or(0, |column| last.min(column + 1))), level)
            }
            ("ArrowUp", Some(level)) => (self.column, first.max(level - 1)),
            ("ArrowDown", Some(level)) => (self.column, grid.bottom().min(level + 1)),
            _ => return None,
        };
        Some(Self { column, level: Some(level) }.within(grid))
    }

    /// The node that moves a column's leaf by one level: its first free one, or its last chosen one.
    pub fn moving_leaf(grid: &NodeGrid, chosen: &Nodeset, column: usize, is_down: bool) -> Self {
        let level = match is_down {
            true => grid.levels().find(|&level| !chosen.contains((column, level))),
            false => chosen.levels_in(column).next_back(),
        };
        Self { column: Some(column), level }
    }
}
