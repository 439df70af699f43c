//! The shapes of the code tree. A leaf that the tree has no room for hangs loose over its block.

use model::figures::by_hand::{BudgetLayout, GridSpot, Leaf, Pose};
use model::figures::geometry::{Area, at};
use model::text::Font;
use yew::prelude::*;

use super::scene::ShownChoice;
use crate::widgets::svg;

const LEAF_HEIGHT: f64 = 20.0;
const WIDEST_NAME: f64 = 84.0;

/// The code tree. A leaf that the tree has no room for hangs loose over its block.
fn draw_tree(choice: &ShownChoice, layout: &BudgetLayout, pose: &Pose, spot: GridSpot) -> Html {
    let lit = spot.column;
    let level = |level: u32| {
        let y = layout.point((0.0, level.into())).1;
        svg::text("note start", (2.0, y), if level == 0 { "root".into() } else { format!("l = {level}") })
    };
    let shadow = |column, leaf: &Leaf| {
        svg::rect(&choice.class_of("ruled-out", column, lit), layout.shadow(leaf).inset(0.5), 0.0)
    };
    let (x, y) = layout.point((0.5, 0.0));
    // The lit symbol is drawn again on top, with its name however narrow its block is.
    let on_top = lit.and_then(|column| Some((column, pose.leaves.get(column)?))).map(|(column, leaf)| {
        vec![branch(layout, leaf, "branch lit"), tag(choice, layout, column, leaf, lit)]
    });
    let parts = vec![
        svg::group("", (0..=choice.grid.bottom()).map(level).collect()),
        svg::path("pointed-symbol", spot.level.map(|level| layout.row(level).outline()).unwrap_or_default()),
        svg::path(
            "unused-edges",
            layout.all_edges(&choice.grid).into_iter().map(svg::line_through).collect(),
        ),
        each_leaf(pose, shadow),
        each_leaf(pose, |_, leaf| branch(layout, leaf, "branch")),
        svg::rect("root", Area { x, y, width: 0.0, height: 0.0 }.inset(-4.0), 4.0),
        each_leaf(pose, |column, leaf| tag(choice, layout, column, leaf, None)),
        svg::group("", on_top.unwrap_or_default()),
    ];
    svg::group("", parts)
}

fn each_leaf(pose: &Pose, draw: impl Fn(usize, &Leaf) -> Html) -> Html {
    svg::group("", pose.leaves.iter().enumerate().map(|(column, leaf)| draw(column, leaf)).collect())
}

fn branch(layout: &BudgetLayout, leaf: &Leaf, class: &str) -> Html {
    let data = svg::line_through(leaf.branch.iter().map(|&point| layout.point(point)));
    svg::element("path", class, vec![("d", data), ("opacity", at(leaf.attachment))], Vec::new())
}

/// The leaf itself: its name where that fits over the block, and otherwise a dot.
fn tag(choice: &ShownChoice, layout: &BudgetLayout, column: usize, leaf: &Leaf, lit: Option<usize>) -> Html {
    let room = if lit.is_some() { f64::INFINITY } else { layout.block(leaf).width - 1.0 };
    let name = choice.grid.label(column, (room - 6.0).min(WIDEST_NAME));
    let (width, height) = match name.is_empty() {
        true => (room.clamp(3.0, 8.0), room.clamp(3.0, 8.0)),
        false => ((Font::Name.width(&name) + 10.0).max(LEAF_HEIGHT).min(room), LEAF_HEIGHT),
    };
    let (x, y) = layout.point((leaf.middle(), leaf.level));
    let area = Area { x: x - width / 2.0, y: y - height / 2.0, width, height };
    let shapes = vec![svg::rect("", area, width.min(height) / 2.0), svg::text("name", (x, y), name)];
    svg::element(
        "g",
        &choice.class_of("chip", column, lit),
        vec![("data-leaf", (column + 1).to_string())],
        shapes,
    )
}
