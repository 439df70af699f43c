//! The legend under a saved picture, which has to explain itself away from the page.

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
        let (class, meaning) = (tone.class(), tone.meaning());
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
}
