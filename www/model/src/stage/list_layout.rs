//! Where the items of a merged list and their packages lie. It is the same for every step of a run.

use crate::geometry::{Area, Size};
use crate::text::Font;

const WIDEST_SLOT: f64 = 68.0;
const BRACKET: f64 = 11.0;
const NAME: f64 = 17.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ListLayout {
    pub size: Size,
    pub slot_width: f64,
    per_line: usize,
    pub lines: usize,
    chip_height: f64,
    left: f64,
}

impl ListLayout {
    /// For lists of up to `longest` items, whose weights take `digits` characters.
    pub fn new(size: Size, radix: usize, longest: usize, digits: usize, has_attributes: bool) -> Self {
        let is_narrow = size.width < 500.0;
        let narrowest = if has_attributes {
            WIDEST_SLOT + 4.0
        } else {
            digits.clamp(2, 4) as f64 * Font::Figure.digit_width() + 11.0
        };
        let fit = ((size.width / narrowest) as usize).max(1);
        let whole_groups = |count: usize| if radix <= count { count - count % radix } else { count };
        let most_lines = usize::from(is_narrow) + if has_attributes { 1 } else { 2 };
        let lines = longest.div_ceil(whole_groups(fit)).clamp(1, most_lines);
        let per_line = whole_groups(fit).min(longest.div_ceil(lines).next_multiple_of(radix)).max(1);
        let slot_width = (size.width / per_line as f64).min(WIDEST_SLOT.max(narrowest));
        let chip_height = if has_attributes {
            62.0
        } else if lines > 1 {
            22.0
        } else {
            30.0
        };
        let mut layout = Self {
            size,
            slot_width,
            per_line,
            lines,
            chip_height,
            left: (size.width - slot_width * per_line as f64) / 2.0,
        };
        layout.size.height = layout.line_height() * lines as f64 + 2.0;
        layout
    }

    fn line_height(&self) -> f64 {
        2.0 * self.chip_height + BRACKET + NAME
    }

    pub fn capacity(&self) -> usize {
        self.per_line * self.lines
    }

    /// The characters that fit in a chip.
    pub fn room(&self) -> usize {
        Font::Figure.room(self.slot_width - 9.0)
    }

    /// The chip in a slot, counted from the start of the list.
    pub fn item(&self, slot: usize) -> Area {
        let slot = slot % self.capacity();
        Area {
            x: self.left + (slot % self.per_line) as f64 * self.slot_width + 2.0,
            y: (slot / self.per_line) as f64 * self.line_height() + self.chip_height + BRACKET + 2.0,
            width: self.slot_width - 4.0,
            height: self.chip_height,
        }
    }

    /// The stretch of one line that a group covers, given its first slot and how many follow.
    pub fn stretch(&self, slot: usize, count: usize) -> Area {
        let count = count.min(self.per_line - slot % self.per_line);
        Area { width: count as f64 * self.slot_width - 4.0, ..self.item(slot) }
    }

    /// The chip of the package above a stretch.
    pub fn package(&self, stretch: Area) -> Area {
        let width = stretch.width.min(self.slot_width * 1.35).min(WIDEST_SLOT + 8.0);
        Area {
            x: stretch.centre().0 - width / 2.0,
            y: stretch.y - BRACKET - self.chip_height,
            width,
            ..stretch
        }
    }
}
