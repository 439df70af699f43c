//! The grid as SVG: its layers, and the nodes among them.

use std::rc::Rc;

use model::figures::geometry::{Area, at};
use model::figures::grid::{BarScale, GridLayout};
use model::figures::picture::{Picture, Tone};
use model::problem::calls::Part;
use model::problem::playback::{Span, Status};
use model::problem::solving::{Column, Solved, Summary};
use model::text::Font;
use yew::prelude::*;

use super::margins;
use crate::widgets::svg;

const LOWEST_TEXT_ROW: f64 = 14.0;
const NARROWEST_TEXT_CELL: f64 = 11.0;

/// The layers of the grid, from the back to the front. `head` is drawn by the caller, who can keep it from
/// step to step.
pub fn layers(
    solved: &Solved,
    layout: &Rc<GridLayout>,
    columns: &Rc<Vec<Column>>,
    picture: &Picture,
    head: Html,
) -> Vec<Html> {
    vec![
        margins::levels(&solved.summary, layout, picture),
        head,
        nodes(solved, layout, columns, picture),
        margins::foot(&solved.summary, layout, picture),
        margins::codewords(layout, columns, picture),
        margins::staircase(layout, &picture.outline),
    ]
}

/// The grid as it is printed.
pub fn still_grid(
    solved: &Solved,
    layout: &Rc<GridLayout>,
    columns: &Rc<Vec<Column>>,
    picture: &Picture,
) -> Html {
    let head = margins::head(&solved.summary, layout, columns, &BarScale::new(layout, columns, None));
    Html::from_iter(layers(solved, layout, columns, picture, head))
}

/// The nodes: one by one where there is room, and otherwise as bands of colour.
fn nodes(solved: &Solved, layout: &Rc<GridLayout>, columns: &Rc<Vec<Column>>, picture: &Picture) -> Html {
    if !layout.has_cells() {
        return bands(layout, picture);
    }
    let letters = Letters::choose(&solved.summary, layout, columns, picture);
    let row = |level: u32| {
        let mut tones = vec![Tone::Idle; layout.slots.len()];
        for (span, tone) in picture.paints.iter().filter(|(span, _)| span.level() == level) {
            // A column that stands for many dummies takes the tone of the last, which is the first to be
            // chosen.
            let covered =
                layout.slots.clone().map(|slot| span.positions.contains(&(layout.columns_of(slot).end - 1)));
            tones.iter_mut().zip(covered).filter(|pair| pair.1).for_each(|pair| *pair.0 = *tone);
        }
        html! { <CellRow solved={solved.clone()} layout={layout.clone()} columns={columns.clone()} {level} {tones} {letters} /> }
    };
    let badges = Part::ALL
        .into_iter()
        .filter(|_| letters == Letters::Badges)
        .filter_map(|part| badge(layout, picture, part));
    svg::group("", solved.summary.levels().map(row).chain(badges).collect())
}

/// Where the parts' letters go. It is the same for every cell of a picture.
#[derive(Clone, Copy, PartialEq)]
enum Letters {
    BesideWeights,
    InPlaceOfWeights,
    Badges,
}

impl Letters {
    fn choose(summary: &Summary, layout: &GridLayout, columns: &[Column], picture: &Picture) -> Self {
        const LETTER_ROOM: f64 = 30.0;
        if !has_room_for_text(layout) {
            return Self::Badges;
        }
        let fits = |span: &Span| {
            columns.iter().filter(|column| span.positions.contains(&column.index)).all(|column| {
                let text =
                    summary.notation.short(summary.node_weight(column.weight, span.level()), layout.room());
                Font::Figure.width(&text) + LETTER_ROOM <= layout.slot_width()
            })
        };
        let mut lettered = picture.paints.iter().filter(|paint| matches!(paint.1, Tone::Part(_)));
        if lettered.all(|paint| fits(&paint.0)) { Self::BesideWeights } else { Self::InPlaceOfWeights }
    }
}

fn has_room_for_text(layout: &GridLayout) -> bool {
    layout.slot_width() >= NARROWEST_TEXT_CELL && layout.row_height >= LOWEST_TEXT_ROW
}

#[derive(Properties, PartialEq)]
struct CellRowProps {
    solved: Solved,
    layout: Rc<GridLayout>,
    columns: Rc<Vec<Column>>,
    level: u32,
    tones: Vec<Tone>,
    letters: Letters,
}

/// One level of cells. It is a component of its own, so that a step redraws only the rows that it changes.
#[component]
fn CellRow(CellRowProps { solved, layout, columns, level, tones, letters }: &CellRowProps) -> Html {
    let summary = &solved.summary;
    let (width, height) = (layout.slot_width(), layout.row_height);
    let gap = (width.min(height) / 14.0).clamp(0.5, 2.0);
    let cell = |(slot, &tone): (usize, &Tone)| {
        let area = layout.area(&Span::on_level(*level, layout.columns_of(slot))).inset(gap);
        let weight = columns.get(slot - layout.slots.start).filter(|column| column.index == slot);
        let weight = weight
            .filter(|_| height >= LOWEST_TEXT_ROW)
            .map(|column| summary.node_weight(column.weight, *level));
        let text = weight.map(|weight| summary.notation.short(weight, layout.room())).unwrap_or_default();
        let letter = if let Tone::Part(part) = tone { part.letter() } else { "" };

        let mut shapes = vec![svg::rect("", area, 2.0 * gap)];
        let has_room_for_both = *letters == Letters::BesideWeights;
        if has_room_for_both && !letter.is_empty() {
            shapes.push(svg::text("letter", (area.x + 8.0, area.y + area.height.min(20.0) / 2.0), letter));
        }
        let shown = if letter.is_empty() || has_room_for_both { text.as_str() } else { letter };
        if !shown.is_empty() && has_room_for_text(layout) {
            shapes.push(svg::text("", area.centre(), shown));
        }
        if tone == Tone::Is(Status::Dropped) {
            shapes.push(strike(area));
        }
        let mut data = vec![("data-symbol", (slot + 1).to_string()), ("data-level", level.to_string())];
        data.extend(tone.is_chosen().then(|| ("data-chosen", String::new())));
        data.extend(tone.part().map(|part| ("data-part", part.name().into())));
        let dummy = if slot >= summary.symbols { " dummy" } else { "" };
        svg::element("g", &format!("cell {}{dummy}", tone.class()), data, shapes)
    };
    svg::group("", layout.slots.clone().zip(tones).map(cell).collect())
}

/// The stroke through a dropped item.
fn strike(area: Area) -> Html {
    let Area { x, y, width, height } = area.inset(2.0);
    svg::path("strike", format!("M{} {}l{} {}", at(x), at(y + height), at(width), at(-height)))
}

fn bands(layout: &GridLayout, picture: &Picture) -> Html {
    let gap = if layout.row_height >= 6.0 { 1.0 } else { 0.0 };
    let band = |area: Area| Area { y: area.y + gap / 2.0, height: area.height - gap, ..area }.outline();
    let rows = (layout.top + 1..=layout.bottom)
        .map(|level| band(Area { y: layout.y(level), height: layout.row_height, ..layout.nodes }));
    let mut shapes = vec![svg::path("band idle", rows.collect())];
    for run in picture.paints.chunk_by(|a, b| a.1 == b.1) {
        let data = run.iter().map(|(span, _)| band(layout.area(span))).collect();
        shapes.push(svg::path(&format!("band {}", run[0].1.class()), data));
    }
    shapes.extend(Part::ALL.into_iter().filter_map(|part| badge(layout, picture, part)));
    svg::group("", shapes)
}

/// A part's letter, on the middle of its rows.
fn badge(layout: &GridLayout, picture: &Picture, part: Part) -> Option<Html> {
    let spans = picture.paints.iter().filter(|paint| paint.1 == Tone::Part(part));
    let areas: Vec<Area> = spans.map(|(span, _)| layout.area(span)).filter(|area| area.width > 0.0).collect();
    let row = areas.get(areas.len().saturating_sub(1) / if part == Part::B { 2 } else { 4 })?;
    let (x, y) = row.centre();
    let x = x.clamp(
        layout.nodes.x + 10.0,
        (layout.nodes.x + layout.nodes.width - 10.0).max(layout.nodes.x + 10.0),
    );
    let disc = Area { x: x - 10.0, y: y - 10.0, width: 20.0, height: 20.0 };
    Some(svg::group(
        &format!("badge {}", part.class()),
        vec![svg::rect("", disc, 10.0), svg::text("", (x, y), part.letter())],
    ))
}
