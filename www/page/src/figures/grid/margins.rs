//! What surrounds the nodes: bars and names above, levels and widths to the left, lengths below.

use model::figures::geometry::{Area, at};
use model::figures::grid::{BarScale, CodewordLines, GridLayout, LINE};
use model::figures::picture::Picture;
use model::problem::playback::Span;
use model::problem::solving::{Column, Summary};
use model::text::{Font, WeightNotation, grouped, shortened};
use yew::prelude::*;

use crate::widgets::{svg, term_in_svg, typeset};

const TEXT_HEIGHT: f64 = 14.0;

pub fn head(summary: &Summary, layout: &GridLayout, columns: &[Column], scale: &BarScale) -> Html {
    let floor = layout.bars.height;
    let room = layout.room();
    let names_y = floor + LINE / 2.0;
    let mut bars = String::new();
    let mut shapes = row_title(layout, "weight", "pi", (floor - 9.0).min(floor / 2.0 + 4.0));
    for (at, column) in columns.iter().enumerate() {
        let next = columns
            .get(at + 1)
            .map_or_else(|| layout.columns_of(layout.slots.end - 1).end, |next| next.index);
        let x = layout.x(column.index);
        let width = layout.x(next) - layout.x(column.index);
        let bar = scale.bar(layout, column.weight, x, width);
        bars += &bar.outline();
        if !layout.has_columns() {
            continue;
        }
        let middle = x + width / 2.0;
        let weight = match column.label {
            None if layout.is_folded(column.index) => {
                shortened(&format!("×{}", grouped(summary.dummies)), room + 1)
            }
            _ => summary.notation.short(column.weight, room),
        };
        shapes.push(svg::text("note", (middle, bar.y - TEXT_HEIGHT / 2.0 - 4.5), weight));
        shapes.push(match &column.label {
            Some(label) => svg::text("name", (middle, names_y), shortened(label, Font::Name.room(width))),
            None if room >= 8 && summary.is_reserved(column.index) => {
                svg::text("note", (middle, names_y), "reserved")
            }
            None => svg::text("note", (middle, names_y), if room >= 6 { "dummy" } else { "∅" }),
        });
    }
    shapes.push(svg::path("bar", bars));
    if !layout.has_columns() {
        shapes.extend(column_numbers(layout, names_y));
    }
    svg::group("", shapes)
}

/// A term of the glossary in the gutter, after its plain name.
fn row_title(layout: &GridLayout, name: &'static str, term: &str, y: f64) -> Vec<Html> {
    let left = layout.nodes.x - layout.gutter + 3.0;
    vec![svg::text("note start", (left, y), name), term_in_svg(term, (layout.nodes.x - 14.0, y))]
}

/// Round column numbers, for an overview.
fn column_numbers(layout: &GridLayout, y: f64) -> Vec<Html> {
    let roughly = layout.slots.len() as f64 / (layout.nodes.width / 110.0);
    let decade = 10f64.powf(roughly.log10().floor());
    let stride =
        [1.0, 2.0, 5.0, 10.0].into_iter().map(|factor| factor * decade).find(|&stride| stride >= roughly);
    let stride = (stride.unwrap_or(decade) as usize).max(1);
    let numbers: Vec<usize> = if layout.is_log {
        (0..7).map(|power| 10usize.pow(power)).collect()
    } else {
        (layout.slots.start / stride + 1..=layout.slots.end / stride)
            .map(|multiple| multiple * stride)
            .collect()
    };
    let number = |number: usize| {
        let x = layout.x(number - 1).min(layout.size.width - 22.0);
        svg::text(
            "note",
            (x, y),
            WeightNotation::default()
                .short(number as f64, if stride < 10_000 && !layout.is_log { 7 } else { 4 }),
        )
    };
    let on_show = numbers.into_iter().filter(|number| layout.slots.contains(&(number - 1)));
    on_show.map(number).chain([svg::text("note end", (layout.nodes.x - 10.0, y), "column")]).collect()
}

pub fn levels(summary: &Summary, layout: &GridLayout, picture: &Picture) -> Html {
    let (left, right) = (layout.nodes.x - layout.gutter, layout.nodes.x - 10.0);
    let is_roomy = layout.gutter > 80.0;
    let every = (TEXT_HEIGHT / layout.row_height).ceil() as u32;
    let marked = picture.level.or(picture.mid_level).filter(|level| summary.levels().contains(level));
    let mut shapes = Vec::new();
    if let Some(level) = marked {
        let band = Area {
            x: left,
            y: layout.y(level),
            width: layout.gutter + layout.nodes.width + 3.0,
            height: layout.row_height,
        };
        shapes.push(svg::rect("current", band, 5.0));
    }
    // Counting from the marked level keeps it among the labelled ones.
    for level in summary
        .levels()
        .filter(|level| level.abs_diff(marked.unwrap_or(summary.top + 1)).is_multiple_of(every))
    {
        let y = layout.y(level) + layout.row_height / 2.0;
        let class = if Some(level) == marked { "level marked start" } else { "level start" };
        shapes.push(match (Some(level) == picture.mid_level, is_roomy) {
            (true, true) => svg::text(class, (left + 5.0, y), typeset(&format!("{{lmid}}={level}"))),
            (false, true) => svg::text(class, (left + 5.0, y), format!("l = {level}")),
            (_, false) => svg::text(class, (left + 3.0, y), level.to_string()),
        });
        let denominator =
            summary.radix().checked_pow(level).filter(|&power| power < if is_roomy { 10_000 } else { 1000 });
        let power = || typeset(&format!("{{{}^-{level}}}", summary.radix()));
        shapes.push(svg::text(
            "note end",
            (right, y),
            denominator.map_or_else(power, |power| format!("1/{power}").into()),
        ));
    }
    if layout.has_columns() && !summary.rows.is_empty() {
        let y = layout.nodes.y - LINE / 2.0 - 2.0;
        shapes.extend([
            svg::text("note start", (left + 3.0, y), "level"),
            term_in_svg("rho", (right - 6.0, y)),
        ]);
    }
    svg::group("", shapes)
}

pub fn foot(summary: &Summary, layout: &GridLayout, picture: &Picture) -> Html {
    let (middle, _) = layout.nodes.centre();
    let mut shapes = Vec::new();
    if layout.fold_height > 0.0 {
        let note = match summary.max_length {
            Some(max) if max > summary.bottom() => {
                format!("levels {} to {} stay empty: folded", summary.bottom() + 1, grouped(max as usize))
            }
            _ => "no nodes: the shortest length is enough".into(),
        };
        shapes.push(svg::text("note", (middle, layout.nodes.y + layout.nodes.height + LINE * 0.65), note));
    }
    let Some(nodeset) = &picture.lengths else { return svg::group("", shapes) };
    let y = layout.lengths_y();
    let mut lengths = row_title(layout, "length", "li", y);
    let mut write = |columns: std::ops::Range<usize>, length: u32| {
        let left = layout.x(columns.start);
        let right = layout.x(columns.end);
        let text = length.to_string();
        if right - left >= Font::Figure.width(&text) + 2.0 {
            lengths.push(svg::text("length", (f64::midpoint(left, right), y), text));
        }
        if columns.len() > 1 && right - left > 4.0 {
            let bracket = format!("M{} {}v3H{}v-3", at(left + 1.0), at(y - 12.0), at(right - 1.0));
            lengths.push(svg::path("bracket", bracket));
        }
    };
    if layout.slot_width() >= Font::Figure.width("10") + 4.0 {
        for slot in layout.slots.clone().filter(|&slot| slot < summary.symbols) {
            write(
                slot..slot + 1,
                summary.top + nodeset.iter().filter(|span| span.positions.contains(&slot)).count() as u32,
            );
        }
    } else {
        let edges: Vec<usize> =
            nodeset.iter().map(|span| span.positions.start.min(summary.symbols)).collect();
        let edges = [&[0], edges.as_slice(), &[summary.symbols]].concat();
        edges.windows(2).zip(summary.top..).for_each(|(edge, length)| write(edge[0]..edge[1], length));
    }
    shapes.push(svg::group("lengths", lengths));
    svg::group("", shapes)
}

/// The solved code, under its lengths. Where it does not fit, the caption of a column gives its codeword.
pub fn codewords(layout: &GridLayout, columns: &[Column], picture: &Picture) -> Html {
    if !picture.has_codewords || layout.codeword_lines == CodewordLines::None {
        return Html::default();
    }
    let upper = layout.codeword_y(false);
    let mut shapes = vec![svg::text("note start", (layout.nodes.x - layout.gutter + 3.0, upper), "codeword")];
    let mut leaders = String::new();
    for column in columns {
        let Some(codeword) = column.codeword.clone() else { continue };
        let x = layout.x(column.index) + layout.slot_width() / 2.0;
        let is_lowered = layout.codeword_lines.is_lowered(column.index);
        shapes.push(svg::text("codeword", (x, layout.codeword_y(is_lowered)), codeword));
        if is_lowered {
            leaders += &format!("M{} {}v12", at(x), at(upper - 6.0));
        }
    }
    shapes.push(svg::path("bracket", leaders));
    svg::group("", shapes)
}

/// The line around a staircase that leans against the right edge of its top row.
pub fn staircase(layout: &GridLayout, rows: &[Span]) -> Html {
    let Some(first) = rows.first() else { return Html::default() };
    let mut data = format!("M{} {}", at(layout.x(first.positions.end)), at(layout.y(first.level())));
    for row in rows {
        data += &format!("H{}V{}", at(layout.x(row.positions.start)), at(layout.y(row.level() + 1)));
    }
    data += &format!("H{}z", at(layout.x(first.positions.end)));
    svg::element("path", "staircase", vec![("d", data), ("pathLength", "1".into())], Vec::new())
}
