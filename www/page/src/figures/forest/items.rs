//! The nodes and packages: one by one where there is room, and otherwise as patches of colour.

use std::collections::BTreeMap;

use model::figures::forest::{ForestDrawing, ITEM_LINE, ItemShape};
use model::figures::geometry::at;
use model::figures::pointed::Pointed;
use yew::prelude::*;

use crate::widgets::svg;

/// An item that is narrower than this would be nothing but its edge, so it has none.
const NARROWEST_EDGED: f64 = 4.0;
/// On an item that is narrower than this, a letter would touch the edge, so both are lighter.
const NARROWEST_ROOMY: f64 = 10.0;

fn shapes(drawing: &ForestDrawing, pointed: &Pointed) -> Html {
    svg::group("", drawing.shapes.iter().map(|shape| draw_item(drawing, shape, pointed)).collect())
}

fn draw_item(drawing: &ForestDrawing, shape: &ItemShape, pointed: &Pointed) -> Html {
    let forest = &drawing.forest;
    let item = &shape.item;
    let id = shape.item.id;
    let area = drawing.body_of(shape);
    let (kind, radius) =
        if id.is_package { ("package", area.height.min(area.width) / 2.4) } else { ("node", 2.0) };
    let mut parts = vec![svg::rect("", area, radius.min(10.0))];
    let lines = forest.lines_on(item, area);
    let (x, y) = area.centre();
    let top = y - ITEM_LINE * (lines.len() as f64 - 1.0) / 2.0;
    let line = |(index, (text, is_name)): (usize, (String, bool))| {
        svg::text(if is_name { "name" } else { "" }, (x, top + ITEM_LINE * index as f64), text)
    };
    parts.extend(lines.into_iter().enumerate().map(line));

    let mut attributes = vec![
        ("data-item", kind.to_owned()),
        ("data-row", (-forest.rows[id.row].exponent).to_string()),
        ("data-weight", item.weight.to_string()),
    ];
    let tone = forest.tone(item);
    attributes.extend(tone.is_chosen().then(|| ("data-chosen", String::new())));
    attributes
        .extend((shape.solidity < 1.0).then(|| ("style", format!("--solidity:{}", at(shape.solidity)))));
    let marks = [
        (item.is_within(&pointed.spans), " lit"),
        (area.width < NARROWEST_ROOMY, " narrow"),
        (area.width < NARROWEST_EDGED, " sliver"),
        (shape.solidity < 1.0, " moving"),
    ];
    let marks: String = marks.iter().filter(|mark| mark.0).map(|mark| mark.1).collect();
    // The key keeps an item in its element, so that its colour changes smoothly.
    let key = format!("{}{kind}{}", id.row, id.rank);
    svg::keyed(key, svg::element("g", &format!("item {kind} {}{marks}", tone.class()), attributes, parts))
}

/// The patches of colour that stand for the items when there are too many to draw.
fn overview(drawing: &ForestDrawing, pointed: &Pointed) -> Html {
    let mut outlines: BTreeMap<(&str, bool), String> = BTreeMap::new();
    for patch in drawing.patches() {
        let look = (patch.tone.class(), patch.is_packages);
        outlines.entry(look).or_default().push_str(&patch.area.outline());
    }
    let patches = outlines.into_iter().map(|((tone, is_packages), outline)| {
        svg::path(&format!("patch {} {tone}", if is_packages { "package" } else { "node" }), outline)
    });
    let lit = drawing.forest.slices.iter().filter(|slice| pointed.meets(&slice.contents));
    let lit = lit.map(|slice| drawing.clipped(drawing.across(slice.start, slice.extent)).outline());
    svg::group("", patches.chain([svg::path("pointed-symbol", lit.collect())]).collect())
}
