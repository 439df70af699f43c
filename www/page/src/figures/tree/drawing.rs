//! A laid-out tree as SVG.

use model::figures::geometry::{Area, Size, at};
use model::figures::tree::{BOX_HEIGHT, Branch, BranchShape, FOOT, TreeLayout, words};
use model::problem::solving::Summary;
use model::text::{Font, shortened_in_middle};
use yew::prelude::*;

use crate::widgets::{svg, term_in_svg};

/// Rows closer than this are not all numbered.
const LINE_HEIGHT: f64 = 15.0;
const DIGIT_HEIGHT: f64 = 12.0;
const FORK_RADIUS: f64 = 4.5;
const CORNER: f64 = 7.0;

/// `lit` says for each branch whether it is pointed at, or leads to or from what is.
pub fn draw(summary: &Summary, layout: &TreeLayout, lit: &[bool]) -> Html {
    let allowed = allowed_area(summary, layout);
    let classed = |name: &str, index: usize| format!("{name}{}", if lit[index] { " lit" } else { "" });
    let mut edges = String::new();
    let mut lit_edges = String::new();
    let mut digits = Vec::new();
    let mut nodes = Vec::new();
    for (index, branch) in layout.branches.iter().enumerate() {
        if let Some(parent) = branch.parent {
            let (path, place) = edge(layout, parent, index);
            if lit[index] { &mut lit_edges } else { &mut edges }.push_str(&path);
            digits.push(digit(&classed("digit", index), branch, place, place.1 > allowed.y));
        }
        let (name, parts) = node(summary, layout, index);
        let prefix = vec![("data-prefix", branch.prefix.clone())];
        nodes.push(svg::element("g", &classed(name, index), prefix, parts));
    }
    let edges = [svg::path("edges", edges), svg::path("edges lit", lit_edges)];
    let parts = [band(summary, layout, allowed), rows(layout), stem(layout)].into_iter().chain(edges);
    parts.chain([svg::group("", digits), svg::group("", nodes)]).collect()
}

/// The path from a parent to a child, and where its digit goes.
fn edge(layout: &TreeLayout, parent: usize, child: usize) -> (String, (f64, f64)) {
    let (from_x, from_y) = layout.point(parent);
    let (x, row) = layout.point(child);
    let y = row.min(layout.area(child).y);
    let start = format!("M{} {}", at(from_x), at(from_y));
    if !layout.canvas.has_elbows() {
        let along = |from: f64, to: f64| from + 0.56 * (to - from);
        return (format!("{start}L{} {}", at(x), at(y)), (along(from_x, x), along(from_y, y)));
    }
    let turn = x - (x - from_x).clamp(-CORNER, CORNER);
    let path =
        format!("{start}H{}Q{1} {2} {1} {3}V{4}", at(turn), at(x), at(from_y), at(from_y + CORNER), at(y));
    (path, (x, f64::midpoint(from_y, row - BOX_HEIGHT / 2.0) + 1.0))
}

/// The digits of an edge, on a patch of the colour behind them, which breaks the line.
fn digit(class: &str, branch: &Branch, (x, y): (f64, f64), is_in_band: bool) -> Html {
    // A thin sign needs as much of a gap in the line as a numeral, or more.
    let is_sign = !branch.digits.starts_with(char::is_alphanumeric);
    let width = (branch.digits_width() + 3.0).max(if is_sign { DIGIT_HEIGHT } else { 0.0 });
    let patch = Area { x: x - width / 2.0, y: y - DIGIT_HEIGHT / 2.0, width, height: DIGIT_HEIGHT };
    let patch = svg::rect(if is_in_band { "allowed" } else { "" }, patch, 4.0);
    svg::group(class, vec![patch, svg::text("", (x, y), branch.digits.clone())])
}

/// A branch's class and its shapes.
fn node(summary: &Summary, layout: &TreeLayout, index: usize) -> (&'static str, Vec<Html>) {
    let branch = &layout.branches[index];
    let area = layout.area(index);
    let (x, y) = layout.point(index);
    let mut parts = vec![svg::rect("", area, 5.0), svg::text("", area.centre(), branch.text())];
    match &branch.shape {
        BranchShape::Fork => ("fork", vec![svg::rect("", area.inset(-FORK_RADIUS), FORK_RADIUS)]),
        BranchShape::Unused => ("unused", parts),
        BranchShape::Leaf(entry) => {
            let room = Font::Note.room(branch.room() + layout.spacing - 2.0);
            parts.push(svg::text("note", (x, y + BOX_HEIGHT), summary.notation.short(entry.weight, room)));
            ("leaf", parts)
        }
        BranchShape::Wedge(_) => {
            if area.y > y {
                let left = at(area.x);
                let base = at(area.y + 4.0);
                parts.insert(
                    0,
                    svg::path("", format!("M{} {}L{left} {base}h{}z", at(x), at(y), at(area.width))),
                );
            }
            ("wedge", parts)
        }
    }
}

/// The depths at which leaves are allowed, as far as they are in the picture.
fn allowed_area(summary: &Summary, layout: &TreeLayout) -> Area {
    let Size { width, height, .. } = layout.canvas.size;
    let row = |depth: u32| layout.depths.contains(&depth).then(|| layout.y(depth));
    let open_top = if summary.top < *layout.depths.start() { 0.0 } else { height };
    let y = row(summary.top).map_or(open_top, |y| y - BOX_HEIGHT / 2.0 - 3.0);
    let bottom = summary.max_length.and_then(row).map_or(height, |y| y + FOOT - 1.0);
    Area { x: 0.0, y, width, height: bottom - y }
}

/// An end of the band that is out of the picture has no line.
fn band(summary: &Summary, layout: &TreeLayout, area: Area) -> Html {
    let mut parts = vec![svg::rect("", area, 0.0)];
    let mut free = f64::MIN;
    let ends = [("lmin", Some(summary.top), area.y), ("lmax", summary.max_length, area.y + area.height)];
    for (name, depth, y) in ends {
        if let Some(depth) = depth.filter(|depth| layout.depths.contains(depth)) {
            let row = layout.y(depth).max(free);
            parts.push(svg::path("", format!("M0 {}h{}", at(y), at(area.width))));
            parts.push(term_in_svg(name, (18.0, row)));
            free = row + LINE_HEIGHT;
        }
    }
    svg::group("allowed", parts)
}

/// A faint line and a number for each depth that has room for them, and always for the last.
fn rows(layout: &TreeLayout) -> Html {
    let canvas = layout.canvas;
    let last = *layout.depths.end();
    let mut parts = Vec::new();
    let mut lines = String::new();
    let mut previous = f64::MIN;
    for depth in layout.depths.clone() {
        let y = layout.y(depth);
        if depth == last || (y - previous).min(layout.y(last) - y) >= LINE_HEIGHT {
            let name = if canvas.is_narrow { depth.to_string() } else { format!("l = {depth}") };
            parts.push(svg::text("note end", (canvas.gutter - 8.0, y), name));
            lines += &format!("M{} {}H{}", at(canvas.gutter), at(y), at(canvas.size.width));
            previous = y;
        }
    }
    parts.push(svg::path("", lines));
    svg::group("depths", parts)
}

/// The way from the root to the top node, where that is not the root.
fn stem(layout: &TreeLayout) -> Html {
    let Some(top) = layout.branches.first().filter(|top| top.depth() > 0) else { return Html::default() };
    let (x, y) = layout.point(0);
    let canvas = layout.canvas;
    let (left, right) = (x - canvas.gutter, canvas.size.width - x);
    let (class, shift) = if left > right { ("note end", -9.0) } else { ("note start", 9.0) };
    let room = (Font::Note.room(left.max(right)) * 2 / 3).min(words::PREFIX_CHARACTERS);
    let parts = vec![
        svg::path("edges", format!("M{} 0V{}", at(x), at(y))),
        svg::text(class, (x + shift, y - 11.0), format!("prefix {}", shortened_in_middle(&top.prefix, room))),
    ];
    svg::group("stem", parts)
}
