//! What stands to the left of the nodes: each level and the width of its nodes, and the titles of the other lines.

use bounded_huffman::Width;

use super::layout::{GridLayout, WIDE_GUTTER};
use crate::figures::drawing::{CURRENT, NOTE, PLAIN, Role, Shape, TERM, rectangle, text, typeset};
use crate::figures::picture::Picture;
use crate::text::width_markup;

pub const LEVEL: Role = PLAIN.and("level").start();
pub const MARKED_LEVEL: Role = LEVEL.and("marked").bold();
/// The labels of two levels are at least this far apart.
pub const LEVEL_LINE: f64 = 14.0;

/// The title of a line: a word, and after it the paper's term.
pub(super) fn row_title(layout: &GridLayout, word: &str, term: &str, y: f64) -> Vec<Shape> {
    vec![text(NOTE.start(), (layout.left() + 3.0, y), word), typeset(TERM, (layout.nodes.x - 16.0, y), term)]
}

/// The width of one item, with markup: a fraction if that fits a room, or else a power, or else nothing.
pub fn item_width_label(width: &Width, room: f64) -> String {
    const LONGEST_FRACTION: usize = "1/8192".len();
    let fraction = (width.to_string().len() <= LONGEST_FRACTION).then(|| width_markup(width));
    let power = format!("{{{}^{}}}", width.radix(), width.exponents().start);
    fraction.into_iter().chain([power]).find(|label| NOTE.typeset_width(label) <= room).unwrap_or_default()
}

/// How far the label of a thin row keeps within the nodes, to stay clear of the lines above and below them.
fn inset(layout: &GridLayout) -> f64 {
    if layout.row_height < LEVEL_LINE / 2.0 { LEVEL_LINE / 4.0 } else { 0.0 }
}

/// The levels that have a label: all of them, or with low rows every few. `marked` is among them.
pub fn labelled_levels(layout: &GridLayout, marked: Option<u32>) -> impl Iterator<Item = u32> {
    let every = ((LEVEL_LINE + inset(layout)) / layout.row_height).ceil() as u32;
    let anchor = marked.unwrap_or(layout.top + 1);
    layout.levels().filter(move |level| level.abs_diff(anchor).is_multiple_of(every))
}

pub fn draw_gutter(layout: &GridLayout, radix: u32, picture: &Picture) -> Vec<Shape> {
    let left = layout.left() + 3.0;
    let right = layout.nodes.x - 8.0;
    let marked = picture.level.or(picture.mid_level).filter(|level| layout.levels().contains(level));
    let mut shapes = Vec::from_iter(marked.map(|level| rectangle(CURRENT, layout.row(level), 5.0)));
    for level in labelled_levels(layout, marked) {
        let inset = inset(layout);
        let y = layout.row(level).centre().1.min(layout.nodes.bottom() - inset).max(layout.nodes.y + inset);
        let role = if Some(level) == marked { MARKED_LEVEL } else { LEVEL };
        let label = match (Some(level) == picture.mid_level, layout.gutter == WIDE_GUTTER) {
            (true, true) => format!("{{lmid}}={level}"),
            (false, true) => format!("l = {level}"),
            (_, false) => level.to_string(),
        };
        let rest = right - left - role.typeset_width(&label) - 3.0;
        shapes.push(typeset(role, (left, y), label));
        shapes.push(typeset(
            NOTE.end(),
            (right, y),
            item_width_label(&Width::on_level(radix, 1, level), rest),
        ));
    }
    shapes
}
