//! The grid of nodes as TikZ.

use bounded_huffman::Width;

use super::figure::{DIGIT, LABEL_ROOM, MOST_LEVELS, MOST_SYMBOLS, TikzFigure, check_size, decimal, point};
use super::text::{escaped, fitted, number, sentence, set_width};
use crate::figures::picture::{Picture, Tone};
use crate::problem::playback::Span;
use crate::problem::solving::{GetColumns, Query, Study, Summary};
use crate::text::width_markup;

/// Weights with more characters than this are rounded.
const WEIGHT_ROOM: usize = 7;
/// Codewords are left to the table if they are longer than a weight and make a row of more digits than this.
const ROW_OF_CODEWORDS: usize = 100;
const GUTTER: f64 = 24.0;

const STYLES: &str =
    "    cell/.style={minimum height=5.4mm, inner sep=0pt, rounded corners=1pt, column width},
    heading/.style={text height=1.6ex, text depth=.4ex},
    note/.style={heading, font=\\footnotesize, text=black!65},
    margin/.style={note, anchor=east},
    level/.style={margin, xshift=-11mm, text=black},
    current/.style={fill=black!10, rounded corners=1pt},
    length/.style={heading, text=chosenhue},
    codeword/.style={heading, font=\\footnotesize\\ttfamily},
    staircase/.style={draw=chosenhue, very thick, line join=round},
    call/.style={draw, thick, dashed},
";

pub fn write_grid(study: &Study, picture: &Picture, caption: &str) -> Result<String, String> {
    let summary = &study.summary;
    check_size(summary.columns(), MOST_SYMBOLS, "columns, dummies included")?;
    check_size(summary.rows.len(), MOST_LEVELS, "levels")?;
    let columns = GetColumns((0..summary.columns()).collect()).answer(study, &|_| {});
    let mut figure = TikzFigure::default();
    let mut widest = 3;
    let foot = summary.rows.len() as f64 + 1.0;
    let mut measured = |text: String| {
        widest = widest.max(set_width(&text));
        text
    };
    let weight = |weight: f64| summary.notation.short(weight, WEIGHT_ROOM);

    figure.add("% Column i stands at x = i, and the rows at y = 1, 2, ... The node (i,l) is named (i-l).");
    figure.node("margin", "", (0.5, -0.8), "weight $p_i$");
    figure.node("level, text=black!65", "", (0.5, 0.0), "level");
    figure.node("margin", "", (0.5, 0.0), "$\\rho$");
    for (column, x) in columns.iter().zip(1..) {
        let name = measured(column.label.as_ref().map_or("∅".into(), |label| fitted(label, LABEL_ROOM)));
        figure.node("note", "", (x.into(), -0.8), &format!("${}$", number(&measured(weight(column.weight)))));
        figure.node("heading", "", (x.into(), 0.0), &escaped(&name));
    }
    for (level, y) in summary.levels().zip(1..) {
        level_labels(&mut figure, summary, picture, level, y.into());
        for (column, x) in columns.iter().zip(1..) {
            let tone = picture.tone_at(column.index, level);
            let text = weight(summary.node_weight(column.weight, level));
            // The letter tells the parts apart without their colours.
            let text = measured(if let Tone::Part(part) = tone {
                format!("{}: {text}", part.letter())
            } else {
                text
            });
            let style = format!("cell, {}", figure.style_of(tone));
            let name = format!("{x}-{level}");
            figure.node(
                &style,
                &name,
                (x.into(), y.into()),
                &format!("${}$", number(&text).replace(':', "{:}")),
            );
        }
    }
    outlines(&mut figure, summary, picture);

    if let Some(nodeset) = &picture.lengths {
        let symbols = &columns[..summary.symbols];
        let is_short =
            |codeword: &String| set_width(codeword) <= WEIGHT_ROOM.max(ROW_OF_CODEWORDS / symbols.len());
        let has_codewords = picture.has_codewords
            && symbols.iter().all(|column| column.codeword.as_ref().is_some_and(is_short));
        figure.add("% The code.");
        figure.node("margin", "", (0.5, foot), "length $l_i$");
        for (column, x) in symbols.iter().zip(1..) {
            let nodes = nodeset.iter().filter(|span| span.positions.contains(&column.index)).count();
            figure.node("length", "", (x.into(), foot), &format!("${}$", summary.top + nodes as u32));
            if let Some(codeword) = column.codeword.clone().filter(|_| has_codewords) {
                figure.node("codeword", "", (x.into(), foot + 0.8), &escaped(&measured(codeword)));
            }
        }
        if has_codewords {
            figure.node("margin", "", (0.5, foot + 0.8), "codeword");
        }
    }
    figure.legend();

    let cell = (widest as f64 * DIGIT + 2.0).ceil();
    let options = format!(
        "    x={}mm, y=-6mm, font=\\small,\n    column width/.style={{minimum width={}mm}},\n{STYLES}",
        decimal(cell),
        decimal(cell - 0.6)
    );
    Ok(figure.finish(caption, &options, GUTTER + cell * columns.len() as f64))
}

fn level_labels(figure: &mut TikzFigure, summary: &Summary, picture: &Picture, level: u32, y: f64) {
    let name = if picture.mid_level == Some(level) { "l_{\\mathrm{mid}}" } else { "l" };
    let style = if picture.level == Some(level) { "level, current" } else { "level" };
    let width = Width::on_level(summary.radix(), 1, level);
    let width = if width.to_string().len() <= "1/8192".len() {
        width_markup(&width)
    } else {
        format!("{{{}^-{level}}}", summary.radix())
    };
    figure.add(&format!("% Level {level}."));
    figure.node(style, "", (0.5, y), &format!("${name} = {level}$"));
    figure.node("margin", "", (0.5, y), &sentence(&width));
}

/// The line around the staircase, and the frame around a call.
fn outlines(figure: &mut TikzFigure, summary: &Summary, picture: &Picture) {
    let corner = |column: usize, level: u32| point(column as f64 + 0.5, f64::from(level - summary.top) - 0.5);
    let lower_left = |row: &Span| corner(row.positions.start, row.level() + 1);
    if let Some(first) = picture.outline.first() {
        let mut path = format!("\\path[staircase] {}", corner(first.positions.end, first.level()));
        for row in &picture.outline {
            path.extend([" -| ", &lower_left(row)]);
        }
        figure.add(&(path + " -| cycle;"));
    }
    if let Some([top, bottom]) = &picture.frame {
        let upper_right = corner(top.positions.end, top.level());
        figure.add(&format!("\\path[call] {upper_right} rectangle {};", lower_left(bottom)));
    }
}
