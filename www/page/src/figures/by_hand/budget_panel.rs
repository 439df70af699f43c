//! The tree over the budget, where a leaf can be moved up and down.

use model::figures::by_hand::{BudgetLayout, GridSpot, Leaf, Pose, lengths_in_words};
use model::figures::geometry::{Area, at};
use model::text::Font;
use yew::prelude::*;

use super::clash_marks::{clash_mark, edge_digits, trespassing_paths};
use super::panel::{HandPanelProps, ShownChoice, panel_style};
use crate::widgets::{Explorer, svg, use_size};

const LEAF_HEIGHT: f64 = 20.0;
const WIDEST_NAME: f64 = 84.0;
/// The height of a line of text on a block.
const LINE: f64 = 14.0;

#[component]
pub fn BudgetPanel(props: &HandPanelProps) -> Html {
    let HandPanelProps { choice, pose, parts, spot, .. } = props;
    let (node, room) = use_size();
    let layout = BudgetLayout::new(&choice.grid, room, pose, parts.budget);
    let on_point = {
        let pose = pose.clone();
        props.on_point.reform(move |point: Option<(f64, f64)>| {
            GridSpot::symbol(point.and_then(|point| layout.column_at(&pose.leaves, point)))
        })
    };
    let on_click = {
        let props = props.clone();
        move |point| click(&props, &layout, point)
    };
    let on_key = {
        let props = props.clone();
        move |key: String| press(&props, &key)
    };
    let subject = match (parts.tree, parts.budget) {
        (true, true) => "Code tree over Kraft’s budget",
        (true, false) => "Code tree",
        (false, _) => "Kraft’s budget",
    };
    let label = format!(
        "{subject}. Left and right arrows move between symbols{}. {}",
        if choice.is_editable() { "; down lengthens a codeword, and up shortens it" } else { "" },
        lengths_in_words(&choice.grid, &choice.spending)
    );
    let class = classes!("hand-budget", (choice.is_editable() && spot.column.is_some()).then_some("picking"));
    html! {
        <div {class} style={panel_style(BudgetLayout::heights(&choice.grid, pose, parts.tree, parts.budget))} ref={node}>
            if room.width > 0.0 {
                <Explorer name="budget" {label} size={room} {on_point} {on_click} {on_key}>
                    if parts.budget {
                        {draw_budget(choice, &layout, pose, *spot)}
                    }
                    if parts.tree {
                        {draw_tree(choice, &layout, pose, *spot)}
                    }
                </Explorer>
            }
        </div>
    }
}

/// A leaf goes one level towards the click, and down if the click is on it.
fn click(props: &HandPanelProps, layout: &BudgetLayout, (x, y): (f64, f64)) {
    if let Some(column) = layout.column_at(&props.pose.leaves, (x, y)) {
        let above_leaf = layout.point((0.0, props.pose.leaves[column].level - 0.5)).1;
        move_leaf(props, column, !props.parts.tree || y >= above_leaf);
    }
}

fn press(props: &HandPanelProps, key: &str) -> bool {
    let last = props.choice.grid.columns.len() - 1;
    let point = |column| props.on_point.emit(GridSpot::symbol(Some(column)));
    match (key, props.latest_spot().column) {
        ("ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown", None) => point(0),
        ("ArrowLeft", Some(column)) => point(column.saturating_sub(1)),
        ("ArrowRight", Some(column)) => point(last.min(column + 1)),
        ("ArrowUp" | "ArrowDown", Some(column)) => move_leaf(props, column, key == "ArrowDown"),
        _ => return false,
    }
    true
}

fn move_leaf(props: &HandPanelProps, column: usize, is_down: bool) {
    let spot = GridSpot::moving_leaf(&props.choice.grid, &props.latest.borrow().chosen, column, is_down);
    props.on_press.emit(spot);
}

/// Kraft's budget: a block for each symbol, laid end to end along a ruler.
fn draw_budget(choice: &ShownChoice, layout: &BudgetLayout, pose: &Pose, spot: GridSpot) -> Html {
    let budget = layout.budget;
    let end = budget.x + budget.width;
    let spent = layout.point((pose.spent(), 0.0)).0;
    let block = |column: usize, data| {
        let shapes = block(choice, layout, column, &pose.leaves[column], spot);
        svg::element("g", &choice.class_of("chip", column, spot.column), data, shapes)
    };
    let blocks = pose
        .bottom_first()
        .into_iter()
        .map(|column| block(column, vec![("data-block", (column + 1).to_string())]));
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
    let area = layout.piled(leaf);
    let shape = area.inset((area.width / 8.0).min(1.0));
    let freed = spot.would_free(&choice.grid, choice.chosen(), column).map(|freed| {
        let width = (freed * layout.budget.width).min(shape.width);
        Area { x: shape.x + shape.width - width, width, ..shape }.inset(1.2).outline()
    });
    let mut shapes = vec![svg::rect("", shape, 3.0), svg::path("would-free", freed.unwrap_or_default())];
    shapes.extend(inscription(choice, column, layout.face(leaf)));
    shapes
}

/// A block's name over its codeword, as far as they fit. In a pile they stand side by side where they can.
fn inscription(choice: &ShownChoice, column: usize, face: Area) -> [Html; 2] {
    let share = &choice.spending.shares[column];
    let room = if face.height < LINE { 0.0 } else { face.width };
    let name = choice.grid.label(column, room - 1.0);
    let beside = Font::Name.width(&name) + 6.0;
    let codeword = share.codeword.as_deref().unwrap_or_default();
    let needed = Font::Note.width(codeword) + 4.0;
    let is_one_line = share.clash.is_some() && beside + needed + 4.0 <= room;
    let fits = is_one_line || face.height >= 2.0 * LINE && needed <= room;
    let codeword = if fits { codeword } else { "" };
    let (x, y) = face.centre();
    let [name_at, codeword_at] = match codeword {
        "" => [(x, y); 2],
        _ if is_one_line => [(x - Font::Note.width(codeword) / 2.0 - 3.0, y), (x + beside / 2.0, y)],
        _ => [(x, y - 8.0), (x, y + 8.0)],
    };
    [svg::text("name", name_at, name), svg::text("codeword", codeword_at, codeword)]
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
    // The marks say where the leaves come to rest, so they wait for them.
    let at_rest = |marks: fn(&ShownChoice, &BudgetLayout, &Pose) -> Html| {
        let is_shown = choice.codewords.is_some() && *pose == *choice.at_rest;
        if is_shown { marks(choice, layout, pose) } else { Html::default() }
    };
    let parts = vec![
        svg::group("", (0..=choice.grid.bottom()).map(level).collect()),
        svg::path("pointed-symbol", spot.level.map(|level| layout.row(level).outline()).unwrap_or_default()),
        svg::path(
            "unused-edges",
            layout.all_edges(&choice.grid).into_iter().map(svg::line_through).collect(),
        ),
        each_leaf(pose, shadow),
        each_leaf(pose, |_, leaf| branch(layout, leaf, "branch")),
        at_rest(trespassing_paths),
        at_rest(edge_digits),
        svg::rect("root", Area { x, y, width: 0.0, height: 0.0 }.inset(-4.0), 4.0),
        at_rest(clash_marks),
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

/// A mark around the leaves of each node at which codewords clash.
fn clash_marks(choice: &ShownChoice, layout: &BudgetLayout, pose: &Pose) -> Html {
    let area = |column: usize| tag_shape(choice, layout, column, &pose.leaves[column], false).0;
    let marks = choice.spending.shares.iter().enumerate().filter_map(|(column, share)| {
        let clash = share.clash.as_ref().filter(|clash| clash.is_here() && clash.seat == 0)?;
        let first = area(column);
        let last = area(clash.beside.last().copied().unwrap_or(column));
        Some(clash_mark(Area { width: last.x + last.width - first.x, ..first }))
    });
    svg::group("", marks.collect())
}

/// Where a leaf is drawn, and its name. If that does not fit over the block it is empty, and the leaf is a dot.
fn tag_shape(
    choice: &ShownChoice,
    layout: &BudgetLayout,
    column: usize,
    leaf: &Leaf,
    is_lit: bool,
) -> (Area, String) {
    let ((x, y), seat_width) = layout.seat(leaf);
    let room = if is_lit { f64::INFINITY } else { seat_width - 1.0 };
    let name = choice.grid.label(column, (room - 6.0).min(WIDEST_NAME));
    let (width, height) = match name.is_empty() {
        true => (room.clamp(3.0, 8.0), room.clamp(3.0, 8.0)),
        false => ((Font::Name.width(&name) + 10.0).max(LEAF_HEIGHT).min(room), LEAF_HEIGHT),
    };
    (Area { x: x - width / 2.0, y: y - height / 2.0, width, height }, name)
}

fn tag(choice: &ShownChoice, layout: &BudgetLayout, column: usize, leaf: &Leaf, lit: Option<usize>) -> Html {
    let (area, name) = tag_shape(choice, layout, column, leaf, lit.is_some());
    let radius = area.width.min(area.height) / 2.0;
    let shapes = vec![svg::rect("", area, radius), svg::text("name", area.centre(), name)];
    svg::element(
        "g",
        &choice.class_of("chip", column, lit),
        vec![("data-leaf", (column + 1).to_string())],
        shapes,
    )
}
