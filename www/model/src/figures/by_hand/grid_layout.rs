//! Where the nodes are drawn.

use super::node_grid::NodeGrid;
use super::nodeset::{GridNode, Nodeset};
use super::room::{Heights, gutter, is_roomy};
use super::spot::GridSpot;
use crate::figures::geometry::{Area, Size, at};
use crate::text::Font;

/// The room above the nodes, for weights and names.
const HEAD: f64 = 38.0;
/// The room below the nodes, for lengths.
const FOOT: f64 = 26.0;
/// A finger needs this much. More columns than fit make the grid wider than its room, and it scrolls.
const NARROWEST_COLUMN: f64 = 24.0;
/// A column of this width holds a rounded weight such as 376k.
const COLUMN_FOR_LARGE_WEIGHTS: f64 = 35.0;

fn room_for_figures(column_width: f64) -> usize {
    Font::Figure.room(column_width - 2.0)
}

fn narrowest_column(grid: &NodeGrid) -> f64 {
    let fits = |weight| !grid.summary.notation.short(weight, room_for_figures(NARROWEST_COLUMN)).is_empty();
    if grid.columns.iter().all(|column| fits(column.weight)) {
        NARROWEST_COLUMN
    } else {
        COLUMN_FOR_LARGE_WEIGHTS
    }
}

/// Where the nodes are drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NodeGridLayout {
    pub size: Size,
    pub nodes: Area,
    pub column_width: f64,
    pub row_height: f64,
    pub is_roomy: bool,
    first_level: u32,
}

impl NodeGridLayout {
    pub fn heights(grid: &NodeGrid) -> Heights {
        let rows = grid.levels().count() as f64;
        let height = |row_height: f64| HEAD + rows * row_height + FOOT;
        Heights { least: height(20.0), usual: height((160.0 / rows).clamp(24.0, 40.0)) }
    }

    pub fn new(grid: &NodeGrid, room: Size) -> Self {
        let columns = grid.columns.len() as f64;
        let rows = grid.levels().count() as f64;
        let left = gutter(room.width);
        let is_roomy = is_roomy(room.width);
        let column_width = ((room.width - left - 2.0) / columns).max(narrowest_column(grid));
        let row_height = (room.height - HEAD - FOOT).max(0.0) / rows.max(1.0);
        let nodes = Area { x: left, y: HEAD, width: column_width * columns, height: row_height * rows };
        let size = Size { width: left + nodes.width + 2.0, ..room };
        Self { size, nodes, column_width, row_height, is_roomy, first_level: grid.top() + 1 }
    }

    /// The digits that fit into a cell.
    pub fn room_for_figures(&self) -> usize {
        room_for_figures(self.column_width)
    }

    /// The cell of a node, which may be on its way between columns and levels.
    pub fn cell(&self, column: f64, level: f64) -> Area {
        Area {
            x: self.nodes.x + column * self.column_width,
            y: self.nodes.y + (level - f64::from(self.first_level)) * self.row_height,
            width: self.column_width,
            height: self.row_height,
        }
    }

    /// A whole column, with its name and its length.
    pub fn column(&self, column: usize) -> Area {
        Area { y: 0.0, height: self.size.height, ..self.cell(column as f64, 0.0) }
    }

    /// A whole row, with its label.
    pub fn row(&self, level: u32) -> Area {
        Area { x: 0.0, width: self.nodes.x + self.nodes.width, ..self.cell(0.0, level.into()) }
    }

    /// The border of a set of nodes, as an SVG path. For the nodes of a code it is the staircase.
    pub fn border(&self, nodes: &Nodeset) -> String {
        let sides = |(column, level): GridNode| {
            let Area { x, y, width, height } = self.cell(column as f64, level.into());
            let (across, down) = (format!("h{}", at(width)), format!("v{}", at(height)));
            let sides = [
                ((column, level - 1), (x, y), &across),
                ((column, level + 1), (x, y + height), &across),
                ((column.wrapping_sub(1), level), (x, y), &down),
                ((column + 1, level), (x + width, y), &down),
            ];
            let outer = sides.into_iter().filter(|(neighbour, ..)| !nodes.contains(*neighbour));
            outer.map(|(_, (x, y), line)| format!("M{} {}{line}", at(x), at(y))).collect::<String>()
        };
        nodes.nodes().map(sides).collect()
    }

    /// The line under the nodes of a code with these lengths, as an SVG path.
    pub fn staircase(&self, lengths: &[u32]) -> String {
        let step = |(column, &length): (usize, &u32)| {
            let Area { x, y, width, .. } = self.cell(column as f64, f64::from(length + 1));
            format!("{}{} {}h{}", if column == 0 { 'M' } else { 'L' }, at(x), at(y), at(width))
        };
        lengths.iter().enumerate().map(step).collect()
    }

    pub fn spot_at(&self, (x, y): (f64, f64)) -> GridSpot {
        let (across, down) = (x - self.nodes.x, y - self.nodes.y);
        if across >= self.nodes.width {
            return GridSpot::default();
        }
        GridSpot {
            column: (across >= 0.0).then(|| (across / self.column_width) as usize),
            level: (0.0..self.nodes.height)
                .contains(&down)
                .then(|| self.first_level + (down / self.row_height) as u32),
        }
    }
}
