//! The bar as a ruler. Cut into D^digits cells, it has a cell for each string of that many digits, and the number of
//! the cell at which a shadow starts is that leaf's codeword with zeros after it.

use bounded_huffman::code::Notation;

use crate::figures::drawing::hues::{CHOSEN, INK};
use crate::figures::drawing::{NOTE, Path, Role, Shape, Spacer, line, text};
use crate::figures::geometry::Area;

/// Closer than this, the lines between cells would be a smear.
const NARROWEST_CELL: f64 = 3.0;
const GAP_BETWEEN_NUMBERS: f64 = 8.0;

/// The lines that cut an area into cells, if they can be told apart.
pub fn draw_cells(area: Area, cells: f64) -> Shape {
    let width = area.width / cells;
    let count = if width >= NARROWEST_CELL { cells as usize } else { 0 };
    let border = |cell: usize| {
        let x = area.x + cell as f64 * width;
        Path::through([(x, area.y), (x, area.bottom())])
    };
    line(Role::new("cell-borders").stroked(CHOSEN.sheer(45), 0.8), (1..count).map(border).collect())
}

/// Writes the numbers of cells in a line under the bar.
pub struct CellNumbers {
    pub bar: Area,
    pub y: f64,
    pub digits: u32,
    pub notation: Notation,
}

impl CellNumbers {
    /// The number of the cell at which a codeword starts, if the line has room for it. The codeword itself stands out.
    pub fn draw(&self, start: f64, codeword: &str, length: u32, spacer: &mut Spacer) -> Vec<Shape> {
        let zero = self.notation.text(&[0]);
        let zeros = format!("{}{zero}", self.notation.separator());
        let zeros = zeros.repeat(self.digits.saturating_sub(length) as usize);
        let role = NOTE.start();
        let strong = role.and("codeword").filled(INK).bold();
        let x = self.bar.x + start * self.bar.width;
        let zeros_at = x + strong.width(codeword);
        let end = zeros_at + role.width(&zeros);
        if end > self.bar.right() || !spacer.admits(x.midpoint(end), end - x + GAP_BETWEEN_NUMBERS) {
            return Vec::new();
        }
        vec![text(strong, (x, self.y), codeword), text(role, (zeros_at, self.y), zeros)]
    }
}
