//! The shapes of Kraft's budget: a block for each symbol, laid end to end along a ruler.

use model::figures::by_hand::{BudgetLayout, GridSpot, Leaf, Pose};
use model::figures::geometry::{Area, at};
use model::text::Font;
use yew::prelude::*;

use super::scene::ShownChoice;
use crate::widgets::svg;

/// Kraft's budget: a block for each symbol, laid end to end along a ruler.
fn draw_budget(choice: &ShownChoice, layout: &BudgetLayout, pose: &Pose, spot: GridSpot) -> Html {
    let budget = layout.budget;
    let end = budget.x + budget.width;
    let spent = layout.point((pose.spent(), 0.0)).0;
    let block = |column: usize, data| {
        let shapes = block(choice, layout, column, &pose.leaves[column], spot);
        svg::element("g", &choice.class_of("chip", column, spot.column), data, shapes)
    };
    let blocks =
        (0..pose.leaves.len()).map(|column| block(column, vec![("data-block", (column + 1).to_string())]));
    let in_front = pose.resizing.iter().map(|&column| block(column, Vec::new()));
    let parts = vec![
        svg::text("note start", (2.0, budget.centre().1), "share"),
        svg::rect("unspent", budget, 3.0),
        svg::path("limit", format!("M{} 4V{}", at(end), at(budget.y + budget.height + 10.0))),
        svg::group("", blocks.collect()),
        svg::group("", in_front.collect()),
        brace(layout, "within", budget.x, end, &["the budget: 1", "budget", "1"]),
        brace(
            layout,
            "overspent",
            end,
            spent,
            &["overspent: the tree has no room here", "overspent", "over"],
        ),
    ];
    svg::group("", parts)
}

fn block(
    choice: &ShownChoice,
    layout: &BudgetLayout,
    column: usize,
    leaf: &Leaf,
    spot: GridSpot,
) -> Vec<Html> {
    let area = layout.block(leaf);
    let name = choice.grid.label(column, area.width - 1.0);
    let codeword = choice.spending.shares[column].codeword.as_deref();
    let codeword =
        codeword.filter(|codeword| Font::Note.width(codeword) + 4.0 <= area.width).unwrap_or_default();
    let (x, y) = area.centre();
    let shape = area.inset((area.width / 8.0).min(1.0));
    let freed = spot.would_free(&choice.grid, choice.chosen(), column).map(|freed| {
        let width = (freed * layout.budget.width).min(shape.width);
        Area { x: shape.x + shape.width - width, width, ..shape }.inset(1.2).outline()
    });
    vec![
        svg::rect("", shape, 3.0),
        svg::path("would-free", freed.unwrap_or_default()),
        svg::text("name", (x, if codeword.is_empty() { y } else { y - 8.0 }), name),
        svg::text("codeword", (x, y + 8.0), codeword),
    ]
}

/// A bracket under a stretch of the bar, with the first of `titles` that fits.
fn brace(layout: &BudgetLayout, class: &str, left: f64, right: f64, titles: &[&str]) -> Html {
    let Area { y, height, .. } = layout.budget;
    if right - left < 1.0 {
        return svg::group(class, Vec::new());
    }
    let title =
        titles.iter().find(|title| Font::Note.width(title) <= right - left).copied().unwrap_or_default();
    let shapes = vec![
        svg::path("bracket", format!("M{} {}v4H{}v-4", at(left), at(y + height + 3.0), at(right))),
        svg::text("note", (f64::midpoint(left, right), y + height + 17.0), title),
    ];
    svg::group(class, shapes)
}
