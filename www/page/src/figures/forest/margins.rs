//! What surrounds the items: levels and widths to the left, the ruler above, and the cut.

use model::figures::forest::{Forest, ForestDrawing};
use model::figures::geometry::{Area, at};
use model::figures::pointed::Pointed;
use model::problem::playback::Status;
use model::text::{Font, width_markup};
use yew::prelude::*;

use crate::widgets::{svg, typeset};

const TEXT_HEIGHT: f64 = 15.0;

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
