//! Draws a legend into the copy of a drawing, while the page's styles still apply to it.

use model::figures::geometry::at;
use model::views::export::{LEGEND_LINE, LegendEntry, SWATCH, legend_entries, legend_places};
use wasm_bindgen::JsValue;
use web_sys::Element;

use super::dom::{Computed, all_in, append};

const GAP_ABOVE: f64 = 8.0;
const SWATCH_HEIGHT: f64 = 12.0;
const SWATCH_WIDTH: f64 = 17.0;
const PAINT: [&str; 6] = ["fill", "fill-opacity", "stroke", "stroke-opacity", "stroke-dasharray", "opacity"];

/// Puts it under a drawing of this size, and gives the new height.
pub fn add_legend(drawing: &Element, width: f64, height: f64) -> Result<f64, JsValue> {
    // The last shape is the best sample, since the first of a forest may be slivers. A dummy has dashes of its own.
    let sample = |entry: &LegendEntry| {
        let mut shapes = all_in(drawing, &entry.selector);
        let real = shapes.iter().rposition(|shape| matches!(shape.closest(".dummy"), Ok(None)));
        shapes.truncate(real.map_or(shapes.len(), |last| last + 1));
        shapes.pop()
    };
    let mut entries = legend_entries(&drawing.get_attribute("class").unwrap_or_default());
    entries.retain(|entry| sample(entry).is_some());
    let title = drawing.closest(".chart-panel")?.and_then(|panel| panel.get_attribute("aria-label"));
    entries.extend(title.map(|meaning| LegendEntry { selector: ".chart".into(), meaning, is_note: true }));

    let (legend, mut bottom) = (append(drawing, "g", &[("id", "legend")], "")?, height);
    for (entry, (mut x, y)) in entries.iter().zip(legend_places(&entries, width)) {
        let y = height + GAP_ABOVE + y;
        if let Some(sample) = sample(entry).filter(|_| !entry.is_note) {
            add_swatch(&legend, &sample, x, y - SWATCH_HEIGHT / 2.0)?;
            x += SWATCH;
        }
        append(&legend, "text", &[("class", "note start"), ("x", &at(x)), ("y", &at(y))], &entry.meaning)?;
        bottom = y + LEGEND_LINE / 2.0;
    }
    Ok(bottom)
}

/// A small shape that is painted, rounded and struck through as the sample is.
fn add_swatch(legend: &Element, sample: &Element, x: f64, y: f64) -> Result<(), JsValue> {
    let computed = Computed::of(sample);
    let style = PAINT.map(|name| format!("{name}:{};", computed.get(name))).concat();
    let radius = if sample.closest(".package")?.is_some() { "6" } else { "2" };
    let (x, y, width, height) = (at(x), at(y), at(SWATCH_WIDTH), at(SWATCH_HEIGHT));
    let shape =
        [("x", &*x), ("y", &y), ("width", &width), ("height", &height), ("rx", radius), ("style", &style)];
    append(legend, "rect", &shape, "")?;
    if sample.closest(".cell.dropped")?.is_some() {
        append(
            legend,
            "path",
            &[("class", "strike"), ("d", &format!("M{x} {y}m{width} 0l-{width} {height}"))],
            "",
        )?;
    }
    Ok(())
}
