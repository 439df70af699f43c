//! The grid, on which nodes are chosen by pointer, finger or keyboard.

use bounded_huffman::Width;
use model::figures::by_hand::{
    GridNode, GridSpot, NodeGrid, NodeGridLayout, Nodeset, Pose, lengths_in_words,
};
use model::figures::geometry::Area;
use web_sys::Element;
use yew::prelude::*;

use super::panel::{HandPanelProps, ShownChoice, panel_style};
use crate::widgets::{Explorer, svg, typeset, use_size};

const CELL_GAP: f64 = 1.5;
const TWO_LINES: f64 = 30.0;

#[component]
pub fn GridPanel(props: &HandPanelProps) -> Html {
    let HandPanelProps { choice, pose, spot, .. } = props;
    let (scroller, room) = use_size();
    let layout = NodeGridLayout::new(&choice.grid, room);
    // The cells stay as they are during a motion, so they are not drawn again on each frame.
    let still = use_memo((choice.clone(), layout, pose.awaited.clone()), |(choice, layout, awaited)| {
        still_shapes(choice, layout, awaited)
    });
    let on_key = {
        let props = props.clone();
        let scroller = scroller.clone();
        move |key: String| {
            if key == "Enter" || key == " " {
                props.on_press.emit(props.latest_spot());
                return true;
            }
            let Some(next) = props.latest_spot().after_key(&props.choice.grid, &key) else { return false };
            props.on_point.emit(next);
            bring_into_sight(&scroller, &layout, next);
            true
        }
    };
    let on_point = props
        .on_point
        .reform(move |point: Option<_>| point.map_or(GridSpot::default(), |point| layout.spot_at(point)));
    let on_click = props.on_press.reform(move |point| layout.spot_at(point));
    let label = format!(
        "Grid of nodes. Arrow keys move{}. {}",
        if choice.is_editable() { ", and Enter chooses a node or gives it back" } else { "" },
        lengths_in_words(&choice.grid, &choice.spending)
    );
    let class = classes!("hand-grid", (choice.is_editable() && spot.level.is_some()).then_some("picking"));
    html! {
        <div {class} style={panel_style(NodeGridLayout::heights(&choice.grid))} ref={scroller}>
            if room.width > 0.0 {
                <Explorer name="grid" {label} size={layout.size} {on_point} {on_click} {on_key}>
                    {(*still).clone()}
                    {moving_shapes(&layout, pose, *spot)}
                </Explorer>
            }
        </div>
    }
}

/// Centres a column of a grid that is wider than its room.
fn bring_into_sight(scroller: &NodeRef, layout: &NodeGridLayout, spot: GridSpot) {
    if let Some(scroller) = scroller.cast::<Element>() {
        let middle = spot.column.map_or(0.0, |column| layout.column(column).centre().0) * layout.size.scale;
        scroller.set_scroll_left(middle as i32 - scroller.client_width() / 2);
    }
}

/// The cells, with the symbols above them, the levels to their left and the lengths below.
/// `awaited` nodes are chosen, but look free until an exchange has carried their nodes to them.
fn still_shapes(choice: &ShownChoice, layout: &NodeGridLayout, awaited: &Nodeset) -> Html {
    let grid = &choice.grid;
    let columns = 0..grid.columns.len();
    let nodes = grid.levels().flat_map(|level| columns.clone().map(move |column| (column, level)));
    let chosen = choice.chosen();
    let mut marks = Vec::new();
    if let Some(next) = choice.proposed().filter(|_| awaited.is_empty()) {
        marks.extend(
            chosen.without(&next).nodes().map(|node| traded_mark(area_of(layout, node), "given", "−")),
        );
        marks.extend(
            next.without(chosen).nodes().map(|node| traded_mark(area_of(layout, node), "taken", "+")),
        );
    }
    let parts = vec![
        svg::group("", grid.levels().map(|level| level_label(grid, layout, level)).collect()),
        row_titles(layout),
        svg::group("", columns.clone().map(|column| head(grid, layout, column)).collect()),
        svg::group("", columns.clone().map(|column| foot(choice, layout, column)).collect()),
        svg::group("", nodes.map(|node| cell(choice, layout, node, awaited)).collect()),
        svg::path("border overlay", layout.border(&chosen.without(awaited))),
        svg::group("overlay", choice.best.iter().flat_map(|best| comparison(grid, layout, best)).collect()),
        svg::group("overlay", marks),
    ];
    svg::group("", parts)
}

/// The best code's staircase, and a line under lmax if the grid goes past it.
fn comparison(grid: &NodeGrid, layout: &NodeGridLayout, best: &[u32]) -> [Html; 2] {
    let maximum = grid.summary.settings.max_length.filter(|&maximum| maximum < grid.bottom());
    let limit = maximum.map(|maximum| layout.staircase(&vec![maximum; best.len()]));
    [svg::path("maximum", limit.unwrap_or_default()), svg::path("best-staircase", layout.staircase(best))]
}

/// What is pointed at, and the nodes that an exchange is carrying.
fn moving_shapes(layout: &NodeGridLayout, pose: &Pose, spot: GridSpot) -> Html {
    let carried = |node: &Area| {
        let area = Area { width: node.width * layout.column_width, ..layout.cell(node.x, node.y) };
        svg::rect("carried", area.inset(CELL_GAP.min(area.width / 4.0)), 4.0)
    };
    let pointed = spot.level.map(|level| match spot.column {
        Some(column) => area_of(layout, (column, level)),
        None => layout.row(level).inset(CELL_GAP),
    });
    let symbol = spot.column.map(|column| layout.column(column));
    let lights = [("pointed-symbol", symbol), ("pointed", pointed)]
        .map(|(class, area)| svg::path(class, area.map(Area::outline).unwrap_or_default()));
    svg::group("overlay", lights.into_iter().chain(pose.carried.iter().map(carried)).collect())
}

fn area_of(layout: &NodeGridLayout, (column, level): GridNode) -> Area {
    layout.cell(column as f64, level.into()).inset(CELL_GAP)
}

fn cell(choice: &ShownChoice, layout: &NodeGridLayout, node: GridNode, awaited: &Nodeset) -> Html {
    let grid = &choice.grid;
    let area = area_of(layout, node);
    let is_chosen = choice.chosen().contains(node);
    let mut data = vec![("data-symbol", (node.0 + 1).to_string()), ("data-level", node.1.to_string())];
    data.extend(is_chosen.then(|| ("data-chosen", String::new())));
    let tone = if is_chosen && !awaited.contains(node) { "chosen" } else { "idle" };
    let dummy = if grid.columns[node.0].label.is_none() { " dummy" } else { "" };
    let weight = grid.summary.notation.short(grid.node_weight(node), layout.room_for_figures());
    let shapes = vec![svg::rect("", area, 4.0), svg::text("", area.centre(), weight)];
    svg::element("g", &format!("cell {tone}{dummy}"), data, shapes)
}

/// The rim and the sign of nodes that are to be given back or taken.
pub fn traded_mark(area: Area, class: &str, sign: &str) -> Html {
    let disc = Area { x: area.x + area.width - 10.0, y: area.y - 4.0, width: 13.0, height: 13.0 };
    let shapes = vec![
        svg::rect("rim", area, 4.0),
        svg::rect("disc", disc, 6.5),
        svg::text("sign", disc.centre(), sign),
    ];
    svg::group(&format!("traded {class}"), shapes)
}

fn head(grid: &NodeGrid, layout: &NodeGridLayout, column: usize) -> Html {
    let x = layout.column(column).centre().0;
    let [weight_y, name_y, _] = text_lines(layout);
    let weight = grid.summary.notation.short(grid.columns[column].weight, layout.room_for_figures());
    let name = grid.label(column, layout.column_width);
    svg::group("", vec![svg::text("note", (x, weight_y), weight), svg::text("name", (x, name_y), name)])
}

/// A dummy's length is in small print, since it is no part of the code.
fn foot(choice: &ShownChoice, layout: &NodeGridLayout, column: usize) -> Html {
    let x = layout.column(column).centre().0;
    let [.., y] = text_lines(layout);
    match choice.spending.shares[column].length {
        Some(length) if choice.grid.columns[column].label.is_none() => {
            svg::text("note", (x, y), length.to_string())
        }
        Some(length) => svg::text("length", (x, y), length.to_string()),
        None => svg::text("length unknown", (x, y), "?"),
    }
}

/// The heights of the weights, the names and the lengths.
fn text_lines(layout: &NodeGridLayout) -> [f64; 3] {
    let Area { y, height, .. } = layout.nodes;
    [y - 28.0, y - 11.0, y + height + 13.0]
}

fn row_titles(layout: &NodeGridLayout) -> Html {
    let [weight_y, name_y, length_y] = text_lines(layout);
    let mut titles = vec![
        svg::text("note start", (2.0, weight_y), "weight"),
        svg::text("note start", (2.0, name_y), if layout.is_roomy { "level" } else { "symbol" }),
        svg::text("note start", (2.0, length_y), "length"),
    ];
    titles.extend(layout.is_roomy.then(|| svg::text("note end", (layout.nodes.x - 8.0, name_y), "width")));
    svg::group("", titles)
}

/// The level, and the width of its nodes: beside it, or else under it if the row is high enough.
fn level_label(grid: &NodeGrid, layout: &NodeGridLayout, level: u32) -> Html {
    let y = layout.row(level).centre().1;
    let fraction = Width::on_level(grid.radix(), 1, level).to_string();
    let fits = fraction.len() <= 6;
    let width = if fits { fraction.into() } else { typeset(&format!("{{{}^-{level}}}", grid.radix())) };
    let name = |y| svg::text("start", (2.0, y), format!("l = {level}"));
    let texts = if layout.is_roomy {
        vec![name(y), svg::text("note end", (layout.nodes.x - 8.0, y), width)]
    } else if layout.row_height >= TWO_LINES {
        vec![name(y - 7.0), svg::text("note start", (2.0, y + 7.0), width)]
    } else {
        vec![name(y)]
    };
    svg::group("", texts)
}
