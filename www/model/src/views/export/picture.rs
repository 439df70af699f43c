//! What a saved picture needs away from the page: a legend, and colours that any program can read.

use crate::figures::picture::Tone;
use crate::text::Font;

pub const LEGEND_LINE: f64 = 20.0;
/// The room for a swatch, before its meaning.
pub const SWATCH: f64 = 22.0;
const GAP: f64 = 14.0;
/// A program that ignores the embedded font may use a wider one.
const WIDER_FONT: f64 = 1.12;

pub struct LegendEntry {
    /// Finds the shapes that it explains. The entry is left out if the picture has none.
    pub selector: String,
    pub meaning: String,
    /// A note has a line to itself. Any other entry has a swatch, which is painted like its shapes.
    pub is_note: bool,
}

/// All that the drawing of this name may have to explain. A chart has its legend inside it.
pub fn legend_entries(drawing: &str) -> Vec<LegendEntry> {
    let fixed: &[(&str, &str)] = match drawing {
        "grid" => &[
            (".cell", "Each cell is a node; a number is its weight μ."),
            (".best-staircase", "the best code’s staircase"),
            (".traded.given .rim", "to give back"),
            (".traded.taken .rim", "to take"),
        ],
        "forest" => {
            &[(".node", "Each row is a list, lightest at the right. A package stands on what it holds.")]
        }
        "tree" => &[
            (".leaf rect", "a symbol, over its weight"),
            (".wedge rect", "several symbols"),
            (".unused rect", "unused"),
            ("g.allowed > rect", "lengths allowed"),
        ],
        "budget" => &[
            (".chip:not(.overflowing) rect", "a symbol and its share"),
            (".chip.overflowing rect", "no room in the tree"),
            (".ruled-out:not(.overflowing)", "ruled out by a leaf"),
        ],
        _ => &[],
    };
    let mut entries = Vec::new();
    // Only the notes are whole sentences.
    let mut add = |selector: String, meaning: String| {
        entries.push(LegendEntry { selector, is_note: meaning.ends_with('.'), meaning });
    };
    for &(selector, meaning) in fixed {
        add(selector.into(), meaning.into());
    }
    for tone in Tone::ALL {
        let class = tone.class();
        let meaning = tone.meaning();
        // An idle node may yet be chosen, so it gets no entry that says otherwise.
        if drawing == "grid" && tone != Tone::Idle {
            add(format!(".cell.{class} rect, .band.{class}"), meaning.into());
        } else if drawing == "forest" {
            add(format!(".node.{class} rect, .patch.node.{class}"), meaning.into());
            add(format!(".package.{class} rect, .patch.package.{class}"), format!("package, {meaning}"));
        }
    }
    entries
}

/// Where each entry starts, as the middle of its left end, in lines of this width from the top down.
pub fn legend_places(entries: &[LegendEntry], width: f64) -> Vec<(f64, f64)> {
    let (mut x, mut y) = (0.0, LEGEND_LINE / 2.0);
    let place = |entry: &LegendEntry| {
        let swatch = if entry.is_note { 0.0 } else { SWATCH };
        let needed = swatch + WIDER_FONT * Font::Note.width(&entry.meaning);
        if x > 0.0 && x + needed > width {
            (x, y) = (0.0, y + LEGEND_LINE);
        }
        let start = x;
        x = if entry.is_note { width } else { x + needed + GAP };
        (start, y)
    };
    entries.iter().map(place).collect()
}

/// A colour as SVG 1.1 writes it. Slide programs know neither `rgba()` nor `color()`.
#[derive(Debug, PartialEq)]
pub struct Paint {
    /// `#rrggbb` or `none`.
    pub colour: String,
    pub opacity: f64,
}

impl Paint {
    /// Reads a colour as browsers compute it: `rgb(0, 0, 0)`, `rgba(0, 0, 0, 0.5)` or, for a mixture,
    /// `color(srgb 0 0 0 / 0.5)`. Anything else paints nothing.
    pub fn from_css(computed: &str) -> Self {
        let words = computed.split(['(', ')', ',', '/', ' ']);
        let numbers: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
        let scale = if computed.starts_with("color(srgb ") { 255.0 } else { 1.0 };
        let opacity = numbers.get(3).copied().unwrap_or(1.0);
        let Some(channels) = numbers.get(..3).filter(|_| opacity > 0.0) else {
            return Self { colour: "none".into(), opacity: 1.0 };
        };
        let rgb =
            channels.iter().fold(0, |rgb, channel| rgb << 8 | u32::from((channel * scale).round() as u8));
        Self { colour: format!("#{rgb:06x}"), opacity }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entries_wrap_within_the_picture() {
        let entries = legend_entries("forest");
        let places = legend_places(&entries, 500.0);
        assert_eq!(places[..2], [(0.0, 10.0), (0.0, 30.0)]);
        for (entry, (x, _)) in entries.iter().zip(&places).skip(1) {
            assert!(x + SWATCH + Font::Note.width(&entry.meaning) <= 500.0, "{}", entry.meaning);
        }
        assert!(legend_entries("cost-by-maximum").is_empty());
    }

    #[test]
    fn every_computed_colour_becomes_plain_paint() {
        for (computed, colour, opacity) in [
            ("rgb(11, 99, 168)", "#0b63a8", 1.0),
            ("rgba(11, 99, 168, 0.25)", "#0b63a8", 0.25),
            ("rgba(0, 0, 0, 0)", "none", 1.0),
            ("color(srgb 1 0.5 0)", "#ff8000", 1.0),
            ("color(srgb 1.0001 -0.0001 1e-7 / 0.5)", "#ff0000", 0.5),
            ("none", "none", 1.0),
        ] {
            assert_eq!(Paint::from_css(computed), Paint { colour: colour.into(), opacity }, "{computed}");
        }
    }
}
