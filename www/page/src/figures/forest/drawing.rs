//! The forest as SVG: its nodes and packages, the levels and widths to their left, the ruler above, and the cut.

use std::collections::BTreeMap;
use std::rc::Rc;

use model::figures::forest::{Forest, ForestDrawing, ITEM_LINE, ItemShape};
use model::figures::geometry::{Area, at};
use model::figures::pointed::Pointed;
use model::problem::playback::Status;
use model::text::{Font, width_markup};
use yew::prelude::*;

use crate::widgets::{svg, typeset, use_motion};

/// An item that is narrower than this would be nothing but its edge, so it has none.
const NARROWEST_EDGED: f64 = 4.0;
/// On an item that is narrower than this, a letter would touch the edge, so both are lighter.
const NARROWEST_ROOMY: f64 = 10.0;
const TEXT_HEIGHT: f64 = 15.0;

#[derive(Properties, PartialEq)]
pub struct ForestPictureProps {
    pub drawing: Rc<ForestDrawing>,
    pub pointed: Rc<Pointed>,
}

/// A component of its own, since a forest in motion is drawn again on every frame.
#[component]
pub fn ForestPicture(ForestPictureProps { drawing, pointed }: &ForestPictureProps) -> Html {
    let shown = use_motion(drawing.clone());
    draw(&shown, pointed)
}

/// The forest as it is printed.
pub fn still_forest(drawing: &ForestDrawing) -> Html {
    draw(drawing, &Pointed::default())
}

fn draw(drawing: &ForestDrawing, pointed: &Pointed) -> Html {
    Html::from_iter([
        rows(drawing),
        overview(drawing, pointed),
        shapes(drawing, pointed),
        ruler(drawing, pointed),
        cut(drawing),
    ])
}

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

/// The band of the current row, and the levels and widths in the gutter.
fn rows(drawing: &ForestDrawing) -> Html {
    let forest = &drawing.forest;
    let gutter = drawing.plot.x;
    let mut shapes = Vec::new();
    let mut free_from = 0.0;
    let current = forest.current.map(|row| drawing.rows[row]);
    shapes
        .extend(current.map(|band| {
            svg::rect("current", Area { x: 0.0, width: gutter + band.width + 2.0, ..band }, 5.0)
        }));
    for (row, band) in drawing.rows.iter().enumerate().rev() {
        let y = band.centre().1;
        let is_current = forest.current == Some(row);
        let is_crowded =
            y < free_from || current.is_some_and(|current| (current.centre().1 - y).abs() < TEXT_HEIGHT);
        if is_crowded && !is_current {
            continue;
        }
        free_from = y + TEXT_HEIGHT;
        let level = -forest.rows[row].exponent;
        let is_roomy = gutter > 80.0;
        if forest.has_nodes {
            let text = if is_roomy { format!("l = {level}") } else { level.to_string() };
            shapes.push(svg::text(
                if is_current { "level marked start" } else { "level start" },
                (4.0, y),
                text,
            ));
        }
        if is_roomy || !forest.has_nodes {
            let name = if is_roomy && !forest.has_nodes { "width " } else { "" };
            shapes.push(svg::text(
                "note end",
                (gutter - 6.0, y),
                typeset(&format!("{name}{}", forest.width_label(row))),
            ));
        }
    }
    svg::group("", shapes)
}

/// The amount, tiled by the nodes that are known to be chosen: each stands above its place in the forest.
fn ruler(drawing: &ForestDrawing, pointed: &Pointed) -> Html {
    let forest = &drawing.forest;
    let ruler = drawing.clipped(drawing.ruler);
    if drawing.scale_share == 0.0 || ruler.width == 0.0 {
        return Html::default();
    }
    let tile = |class: &str, area: Area| {
        svg::rect(class, Area { y: ruler.y, height: ruler.height, ..drawing.clipped(area) }, 0.0)
    };
    let chosen = drawing
        .shapes
        .iter()
        .filter(|shape| !shape.item.id.is_package && forest.tone(&shape.item).is_chosen());
    let mut shapes = Vec::new();
    shapes.extend(chosen.map(|shape| {
        tile(if shape.item.is_within(&pointed.spans) { "tile lit" } else { "tile" }, shape.area)
    }));
    let paid = forest.slices.iter().filter(|slice| slice.statuses.first() == Some(&Some(Status::Chosen)));
    shapes.extend(paid.map(|slice| tile("tile joined", drawing.across(slice.start, slice.extent))));
    shapes.push(svg::rect("rule", ruler, 0.0));

    // The label stands to the left of the ruler, if need be in the gutter.
    let label = forest.amount_label();
    let room = Font::Figure.width(&width_markup(&forest.total)) + 30.0;
    let (class, x) =
        if ruler.x >= room { ("amount end", ruler.x - 7.0) } else { ("amount over start", ruler.x + 7.0) };
    shapes.push(svg::text(class, (x, ruler.centre().1), typeset(&label)));
    svg::element("g", "ruler", vec![("opacity", at(drawing.scale_share))], shapes)
}

fn cut(drawing: &ForestDrawing) -> Html {
    let plot = drawing.plot;
    let is_on_show = |cut: &Area| cut.height > 0.0 && (plot.x - 1.0..=plot.x + plot.width).contains(&cut.x);
    let Some(cut) = drawing.cut.filter(is_on_show) else { return Html::default() };
    let [left, right] = Forest::cut_labels(cut.x - plot.x - 8.0, plot.x + plot.width - cut.x - 8.0);
    let y = plot.y / 2.0;
    let labels = vec![
        svg::text("note end", (cut.x - 8.0, y), left),
        svg::text("cut-label start", (cut.x + 8.0, y), right),
    ];
    // The ruler takes the labels' place.
    let label = svg::element("g", "", vec![("opacity", at(1.0 - drawing.scale_share))], labels);
    svg::group("", vec![svg::path("cut", format!("M{} {}v{}", at(cut.x), at(cut.y), at(cut.height))), label])
}
