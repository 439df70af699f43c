//! What is written on an item of the forest, as far as it fits.

use bounded_huffman::Width;

use super::contents::{Forest, Item};
use super::layout::with_gaps;
use crate::figures::drawing::hues::MUTED;
use crate::figures::drawing::{NAME, PLAIN, Role, Shape, text};
use crate::figures::geometry::Area;
use crate::figures::picture::Tone;
use crate::problem::playback::Status;
use crate::text::Font;

/// The lines that μ, ρ, ν and ψ take.
pub(super) const ATTRIBUTE_LINES: f64 = 4.0;
/// What an item needs beside its text, for its edges.
const EDGES: f64 = 0.5;
/// On a single line, only a node of this width has its name beside its weight.
const NARROWEST_WITH_BOTH: f64 = 40.0;
/// An item claims room for this many characters of its name.
const SHORT_NAME: usize = 3;
/// Among more items than this, long weights are all rounded alike, so that they can be compared at a glance.
const CROWD: usize = 100;
const DIGITS_IN_A_CROWD: f64 = 5.0;

pub(super) fn line_height(font: Font) -> f64 {
    0.96 * font.size()
}

fn lines_in(area: Area, font: Font) -> usize {
    ((area.height + 1.5) / line_height(font)) as usize
}

impl Forest {
    /// The width at which an item has room for two digits of each of its numbers, and for a short name.
    pub(super) fn width_needed(&self, item: &Item, font: Font) -> f64 {
        let brief = |value: f64| self.notation.brief(value);
        let widest = match &item.attributes {
            Some((nu, psi)) => {
                let rho = self.item_width(item.id.row).to_f64();
                let numbers =
                    [item.weight, rho, *nu as f64, psi.to_f64()].map(|value| font.width(&brief(value)));
                font.width("ψ ") + numbers.into_iter().fold(0.0, f64::max)
            }
            None => {
                let name: String = short_name(item).chars().take(SHORT_NAME).collect();
                font.width(&brief(item.weight)).max(NAME.in_font(font).width(&name))
            }
        };
        with_gaps(widest + EDGES) + 0.1
    }

    /// The labels on an item that is drawn in this area, and is this solid.
    pub(super) fn inscription(&self, item: &Item, area: Area, font: Font, solidity: f64) -> Vec<Shape> {
        let lines = lines_in(area, font);
        let width = area.width - EDGES;
        if lines == 0 || width < font.digit_width() || self.is_forgotten(item.id.row) {
            return Vec::new();
        }
        let is_quiet = matches!(self.tone(item), Tone::Idle | Tone::Is(Status::Dropped));
        let dressed = |role: Role| {
            if is_quiet { role.and("quiet").filled(MUTED) } else { role }.in_font(font).faded(solidity)
        };
        let number = dressed(PLAIN);
        if let Some(attributes) = self.attribute_lines(item, area, font) {
            return stacked(area, attributes.into_iter().map(|line| (number, line)).collect());
        }
        let crowded = if self.items.len() > CROWD { DIGITS_IN_A_CROWD * font.digit_width() } else { width };
        let weight = number.number(self.notation, item.weight, width.min(crowded));
        let bold = dressed(NAME);
        let name =
            bold.cut(if bold.width(&item.name) <= width { &item.name } else { short_name(item) }, width);
        // On its own, a symbol's number would be taken for a weight.
        let is_mistakable = weight.is_empty() && name.starts_with(|first: char| first.is_ascii_digit());
        if lines == 1 && !name.is_empty() && !weight.is_empty() {
            let spare = (width - bold.width(&name) - number.width(&weight) - font.digit_width()) / 2.0;
            let (_, y) = area.centre();
            return match spare >= 1.0 && area.width >= NARROWEST_WITH_BOTH {
                true => vec![
                    text(bold.start(), (area.x + spare, y), name),
                    text(number.end(), (area.right() - spare, y), weight),
                ],
                false => stacked(area, vec![(number, weight)]),
            };
        }
        let texts = [(bold, name), (number, weight)].into_iter().skip(usize::from(is_mistakable));
        stacked(area, texts.filter(|(_, text)| !text.is_empty()).collect())
    }

    /// The four numbers of a package in a call, unless one of them is too wide. A low package gives up ρ, which the
    /// gutter has too, and then μ.
    pub(super) fn attribute_lines(&self, item: &Item, area: Area, font: Font) -> Option<Vec<String>> {
        let (nu, psi) = item.attributes.as_ref()?;
        let role = PLAIN.in_font(font);
        let room = area.width - EDGES - role.width("ψ ");
        let number = |value: f64| role.number(self.notation, value, room);
        let fraction = |width: &Width| {
            Some(width.to_string())
                .filter(|exact| role.width(exact) <= room)
                .unwrap_or_else(|| number(width.to_f64()))
        };
        let mut sums = vec![
            ("μ", number(item.weight)),
            ("ρ", fraction(&self.item_width(item.id.row))),
            ("ν", number(*nu as f64)),
            ("ψ", fraction(psi)),
        ];
        match lines_in(area, font) {
            ..=1 => return None,
            2 => drop(sums.drain(..2)),
            3 => drop(sums.remove(1)),
            _ => {}
        }
        let all_fit = sums.iter().all(|(_, number)| !number.is_empty());
        all_fit.then(|| sums.into_iter().map(|(letter, number)| format!("{letter} {number}")).collect())
    }
}

fn short_name(item: &Item) -> &str {
    if item.name == "dummy" { "∅" } else { &item.name }
}

/// Lines of text, one under the other in the middle of an area.
fn stacked(area: Area, lines: Vec<(Role, String)>) -> Vec<Shape> {
    let (x, y) = area.centre();
    let middle = (lines.len() as f64 - 1.0) / 2.0;
    let label = |(index, (role, line)): (usize, (Role, String))| {
        text(role, (x, y + line_height(role.font) * (index as f64 - middle)), line)
    };
    lines.into_iter().enumerate().map(label).collect()
}
