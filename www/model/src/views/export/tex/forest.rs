//! The forest at one step as TikZ.

use super::figure::{MOST_LEVELS, TikzFigure, check_size, decimal, point};
use super::text::{escaped, fitted, number, sentence};
use crate::figures::forest::{Forest, Item, Look, MOST_ITEMS};
use crate::figures::geometry::Area;
use crate::problem::playback::{Playback, StepCursor};
use crate::text::Font;

/// Millimetres to a unit of the page's drawing, at which its text is as large as `\scriptsize`.
const UNIT: f64 = 0.24;
/// The widest forest fills a page that is turned sideways. Items then carry as much text as fits.
const WIDEST: f64 = 240.0;
/// To scale, the forest is this many steps of x across, so that one decimal place is fine enough.
const SCALE_STEPS: f64 = 1000.0;
const WIDTH_TO_SCALE: f64 = 150.0;
const GUTTER: f64 = 22.0;
/// An item's share of the height of its row.
const ITEM_HEIGHT: f64 = 0.9;

const STYLES: &str = "    item/.style={draw=black!25, very thin},
    package/.style={item, rounded corners=1.8mm, fill opacity=0.4, text opacity=1},
    every node/.style={align=center},
    margin/.style={anchor=east, font=\\footnotesize, text=black!65},
    level/.style={margin, xshift=-11mm, text=black},
    current/.style={fill=black!10, rounded corners=1pt},
    cut/.style={draw=chosenhue, text=chosenhue, very thick, font=\\footnotesize},
";

pub fn write_forest(
    playback: &Playback,
    cursor: StepCursor,
    is_to_scale: bool,
    caption: &str,
) -> Result<String, String> {
    let forest = Forest::new(playback, cursor, Look { is_to_scale, ..Look::default() });
    check_size(forest.rows.len(), MOST_LEVELS, "levels")?;
    if !forest.slices.is_empty() {
        return Err(format!("TikZ is written for at most {MOST_ITEMS} nodes and packages: save it as SVG"));
    }
    let whole = forest.whole.max(f64::MIN_POSITIVE);
    let (steps, width) = match is_to_scale {
        true => (SCALE_STEPS, WIDTH_TO_SCALE),
        false => (whole, (whole * node_width(&forest)).min(WIDEST)),
    };
    let x = |position: f64| position / whole * steps;
    let row_height = if forest.forgets { 13.0 } else { 7.5 };

    let mut figure = TikzFigure::default();
    figure.add("% x runs leftwards from the lightest items, and y upwards from the deepest level.");
    for (row, contents) in forest.rows.iter().enumerate() {
        let level = -contents.exponent;
        let y = row as f64;
        figure.add(&format!("% Level {level}."));
        let style = if forest.current == Some(row) { "level, current" } else { "level" };
        figure.node(style, "", (steps, y + 0.5), &format!("$l = {level}$"));
        figure.node("margin", "", (steps, y + 0.5), &sentence(&forest.width_label(row)));
        for item in forest.items.iter().filter(|item| item.id.row == row) {
            let room = Area {
                width: item.extent / whole * width / UNIT,
                height: row_height / UNIT,
                ..Area::default()
            };
            // Round corners would cross on a sliver.
            let shape = if item.id.is_package && room.width > 15.0 { "package" } else { "item" };
            let tone = figure.style_of(forest.tone(item));
            figure.add(&format!(
                "\\path[{shape}, {tone}] {} rectangle node {{{}}} +{};",
                point(x(item.start), y),
                text_on(&forest, item, room),
                point(x(item.extent), ITEM_HEIGHT)
            ));
        }
    }
    let top = forest.rows.len() as f64;
    if let Some(cut) = forest.cut {
        let from = point(x(cut.position), cut.row as f64);
        let to = point(x(cut.position), top + 0.2);
        let label = if is_to_scale { "" } else { " node[above] {the cut}" };
        figure.add(&format!("\\path[cut] {from} -- {to}{label};"));
    }
    if is_to_scale {
        let from = point(0.0, top + 0.2);
        let to = point(x(forest.amount), top + 0.2);
        figure.add(&format!(
            "\\path[cut, |-|] {from} -- node[above] {{{}}} {to};",
            sentence(&forest.amount_label())
        ));
    }
    figure.legend();

    let options = format!(
        "    x=-{}mm/{}, y={}mm, font=\\scriptsize,\n{STYLES}",
        decimal(width),
        decimal(steps.max(1.0)),
        decimal(row_height)
    );
    Ok(figure.finish(caption, &options, GUTTER + width))
}

/// The width at which every node has room for its name and its weight.
fn node_width(forest: &Forest) -> f64 {
    const MOST_CHARACTERS: usize = 6;
    // The four numbers on a package need the room of two such nodes.
    let mut widest: f64 = if forest.forgets { 22.0 } else { 6.0 };
    for item in forest.items.iter().filter(|item| !item.id.is_package) {
        let name = if item.name == "dummy" { String::new() } else { fitted(&item.name, MOST_CHARACTERS) };
        let weight = forest.notation.short(item.weight, MOST_CHARACTERS);
        widest = widest.max(Font::Item.width(&name)).max(Font::Item.digit_width() * weight.len() as f64);
    }
    (widest + 3.0) * UNIT
}

fn text_on(forest: &Forest, item: &Item, room: Area) -> String {
    let mut lines = Vec::new();
    for (text, is_name) in forest.lines_on(item, room) {
        // The strut keeps names with and without ascenders on one baseline.
        lines.push(match is_name {
            true => format!("\\strut {}", escaped(&fitted(&text, Font::Item.room(room.width).max(1)))),
            false => format!("${}$", number(&text)),
        });
    }
    lines.join("\\\\")
}
