//! The marks that set one code against another on the grid: the better staircase, and the nodes to trade for it.

use super::layout::GridLayout;
use crate::figures::drawing::hues::{CHOSEN, DANGER, INK, PAPER};
use crate::figures::drawing::{Clearance, Role, Shape, Subject, block, line, rectangle, text};
use crate::figures::geometry::Area;
use crate::figures::paper::{LegendEntry, Swatch};
use crate::text::Font;

/// The edge of a set of nodes that a person has chosen.
pub const BORDER: Role = Role::new("border").stroked(CHOSEN, 2.0);
const BEST: Role = Role::new("best-staircase").stroked(INK, 3.5);
const MAXIMUM: Role = Role::new("maximum").stroked(DANGER, 2.0).dashed(6.0, 4.0);
const DISC: f64 = 13.0;

/// What happens to a node on the way to another code.
#[derive(Clone, Copy, PartialEq)]
pub enum Trade {
    Given,
    Taken,
}

impl Trade {
    fn role(self) -> Role {
        let rim = Role::new("traded").stroked(INK, 1.5);
        match self {
            Self::Given => rim.and("given").filled(INK.sheer(14)),
            Self::Taken => rim.and("taken").dashed(5.0, 3.0),
        }
    }

    /// The rim of nodes that are traded, with a sign in its corner if there is room for one.
    pub fn mark(self, area: Area, clearance: &mut Clearance) -> Shape {
        let disc = Area { x: area.right() - DISC + 3.0, y: area.y - 4.0, width: DISC, height: DISC };
        let name = if self == Self::Given { "−" } else { "+" };
        let sign = (area.width.min(area.height) >= DISC).then(|| sign(disc, INK_DISC, name, clearance));
        block(self.role(), area, 3.0, Subject::Nothing, sign.unwrap_or_default())
    }

    pub fn legend_entry(self) -> LegendEntry {
        Swatch::Square(self.role()).means(if self == Self::Given { "to give back" } else { "to take" })
    }
}

const INK_DISC: Role = Role::new("disc").filled(INK);

/// A sign in the colour of the paper on a disc, unless it would overprint a label.
pub fn sign(disc: Area, role: Role, sign: &str, clearance: &mut Clearance) -> Vec<Shape> {
    let lettering = Role::lettering("sign", Font::Note, PAPER).bold();
    match clearance.admits(Area::around(disc.centre(), lettering.width(sign), disc.height - 1.0)) {
        true => vec![rectangle(role, disc, disc.width / 2.0), text(lettering, disc.centre(), sign)],
        false => Vec::new(),
    }
}

/// The best code's staircase, and a line under lmax if the grid goes past it.
pub fn draw_best(layout: &GridLayout, length: impl Fn(usize) -> u32, maximum: Option<u32>) -> Vec<Shape> {
    let limit = maximum.filter(|&maximum| maximum < layout.bottom);
    let limit = limit.map(|maximum| line(MAXIMUM, layout.underline(|_| maximum)));
    limit.into_iter().chain([line(BEST, layout.underline(length))]).collect()
}

pub fn best_legend_entry() -> LegendEntry {
    Swatch::Line(BEST).means("the best code’s staircase")
}
