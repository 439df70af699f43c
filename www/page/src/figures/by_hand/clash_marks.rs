//! The marks on a tree of given codewords: the digits on its edges, and where the codewords clash.

use model::figures::by_hand::{BudgetLayout, Pose};
use model::figures::geometry::Area;
use yew::prelude::*;

use super::panel::ShownChoice;
use crate::widgets::svg;

const DISC: f64 = 14.0;

/// The stretch of each path that goes on below another symbol's leaf.
pub fn trespassing_paths(choice: &ShownChoice, layout: &BudgetLayout, pose: &Pose) -> Html {
    let shares = &choice.spending.shares;
    let paths = shares.iter().zip(&pose.leaves).filter_map(|(share, leaf)| {
        // Each stretch starts at the nearest leaf above, so that along a chain the dashes are drawn only once.
        let level = shares[*share.clash.as_ref()?.above.last()?].length?;
        Some(svg::line_through(leaf.branch.iter().skip(level as usize).map(|&point| layout.point(point))))
    });
    let data: String = paths.collect();
    svg::group("trespassing", vec![svg::path("gap", data.clone()), svg::path("dashes", data)])
}

/// A ring and a sign on a node at which codewords clash. `node` holds the leaves that are on it.
pub fn clash_mark(node: Area) -> Html {
    let ring = node.inset(-3.0);
    let disc = Area { x: ring.x + ring.width - 4.0, y: ring.y - 7.0, width: DISC, height: DISC };
    let shapes = vec![
        svg::rect("ring", ring, ring.width.min(ring.height) / 2.0),
        svg::rect("disc", disc, DISC / 2.0),
        svg::text("sign", disc.centre(), "!"),
    ];
    svg::group("clash", shapes)
}

pub fn edge_digits(choice: &ShownChoice, layout: &BudgetLayout, pose: &Pose) -> Html {
    let codewords = choice.codewords.as_deref().unwrap_or_default();
    let digits = layout.edge_digits(&choice.grid, &pose.leaves, codewords);
    svg::group(
        "",
        digits.into_iter().map(|(point, digit)| svg::text("note edge-digit", point, digit)).collect(),
    )
}
