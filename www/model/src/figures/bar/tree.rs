//! Draws the tree that stands on the bar, a part at a time.

use super::layout::BarLayout;
use super::leaf::Leaf;
use crate::figures::drawing::hues::{CHOSEN, CHOSEN_FILL, INK, PAPER, RULE};
use crate::figures::drawing::{Clearance, NAME, NOTE, Path, Role, Shape, Spacer, line, rectangle, text};
use crate::figures::geometry::{Area, Point};
use crate::figures::grid::LEVEL_LINE;
use crate::problem::solving::Summary;

pub const CHIP: Role = Role::new("chip");
/// A leaf that has its place in the tree.
pub const FITTING: Role = CHIP.and("chosen").filled(CHOSEN_FILL).stroked(CHOSEN, 1.0);
pub const RULED_OUT: Role = Role::new("ruled-out").filled(CHOSEN.sheer(8));
pub const BRANCH: Role = Role::new("branch").stroked(CHOSEN, 1.8);
pub const LIT_BRANCH: Role = BRANCH.and("lit").stroked(INK, 3.0);
pub const LEAF_HEIGHT: f64 = 20.0;
/// The space between the deepest level and the bar.
pub const GAP_ABOVE_BAR: f64 = 16.0;
const WIDEST_NAME: f64 = 84.0;

impl BarLayout {
    /// The names of the levels down to `depth`, as many as have room, with their anchors at `x`.
    pub fn draw_levels(&self, depth: u32, role: Role, x: f64) -> Vec<Shape> {
        let mut spacer = Spacer::default();
        let label = |level: u32| {
            let (_, y) = self.point((0.0, level.into()));
            let name = if level == 0 { "root".into() } else { format!("l = {level}") };
            spacer.admits(y, LEVEL_LINE).then(|| text(role, (x, y), name))
        };
        (0..=depth).filter_map(label).collect()
    }

    /// The tree of all strings, faintly.
    pub fn draw_unused_edges(&self, radix: u32, depth: u32) -> Shape {
        let edges = self.all_edges(radix, depth).into_iter().map(Path::through);
        line(Role::new("unused-edges").stroked(RULE, 1.0), edges.collect())
    }

    pub fn draw_root(&self) -> Shape {
        rectangle(Role::new("root").filled(CHOSEN), Area::around(self.point((0.5, 0.0)), 8.0, 8.0), 4.0)
    }

    pub fn draw_shadow(&self, leaf: &Leaf, role: Role) -> Shape {
        rectangle(role, self.shadow(leaf).inset(0.5), 0.0)
    }

    pub fn draw_branch(&self, leaf: &Leaf, role: Role) -> Shape {
        let points = leaf.branch.iter().filter(|_| leaf.attachment > 0.0).map(|&point| self.point(point));
        line(role.faded(leaf.attachment), Path::through(points))
    }

    /// The digits on the edges that these leaves' codewords take, where they keep clear of other labels.
    pub fn draw_edge_digits(
        &self,
        summary: &Summary,
        leaves: &[Leaf],
        codewords: &[Vec<u32>],
        clearance: &mut Clearance,
    ) -> Vec<Shape> {
        let role = NOTE.and("edge-digit").filled(INK).stroked(PAPER, 5.0);
        let digits = self.edge_digits(summary.radix(), summary.code_notation(), leaves, codewords);
        let is_clear = |(point, digit): &(Point, String)| {
            clearance.admits(Area::around(*point, role.width(digit), role.font.size()))
        };
        digits.into_iter().filter(is_clear).map(|(point, digit)| text(role, point, digit)).collect()
    }

    /// Where a leaf is drawn, and its name, which `name_within` cuts to a width. If that does not fit over the block
    /// it is empty, and the leaf is a dot. A leaf that is lit takes the room that it needs.
    pub fn tag(&self, leaf: &Leaf, is_lit: bool, name_within: impl Fn(f64) -> String) -> (Area, String) {
        let (middle, seat_width) = self.seat(leaf);
        let room = if is_lit { f64::INFINITY } else { seat_width - 1.0 };
        let name = name_within((room - 3.0).min(WIDEST_NAME));
        let (width, height) = match name.is_empty() {
            true => (room.clamp(3.0, 8.0), room.clamp(3.0, 8.0)),
            false => ((NAME.width(&name) + 10.0).max(LEAF_HEIGHT).min(room), LEAF_HEIGHT),
        };
        (Area::around(middle, width, height), name)
    }
}
