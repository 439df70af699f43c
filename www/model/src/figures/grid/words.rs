//! The grid in words: the caption of what is pointed at, and the text for those who cannot see it.

use bounded_huffman::Width;

use super::layout::GridLayout;
use crate::figures::picture::Picture;
use crate::figures::pointed::Pointed;
use crate::problem::playback::Span;
use crate::problem::solving::{Column, Summary};
use crate::text::{counted, grouped, literal, quoted, width_markup};

/// A node, or with only one of `column` and `level`, a whole column or row.
pub fn pointed_on_grid(
    summary: &Summary,
    layout: &GridLayout,
    picture: &Picture,
    column: Option<&Column>,
    level: Option<u32>,
) -> Pointed {
    let width = |level: u32| width_markup(&Width::on_level(summary.radix(), 1, level));
    let full = |weight: f64| summary.notation.full(weight);
    let name = |column: &Column| match &column.label {
        Some(label) => format!("symbol {}", literal(&quoted(label))),
        None => "a dummy".into(),
    };
    let codeword = |column: &Column| {
        let codeword =
            column.codeword.as_ref().filter(|codeword| picture.has_codewords && !codeword.is_empty())?;
        Some(format!(" and codeword {}", literal(codeword)))
    };
    let (spans, caption) = match (column, level) {
        (Some(column), Some(level)) => (
            vec![Span::on_level(level, layout.columns_of(column.index))],
            format!(
                "Node ({}, {level}) of {}: {{mu}} = {} × {} = {}, {{rho}} = {}; {}.",
                grouped(column.index + 1),
                name(column),
                full(column.weight),
                full(summary.rise(level)),
                full(summary.node_weight(column.weight, level)),
                width(level),
                picture.tone_at(layout.columns_of(column.index).end - 1, level).meaning()
            ),
        ),
        (Some(column), None) => (
            summary.levels().map(|level| Span::on_level(level, layout.columns_of(column.index))).collect(),
            match column.label {
                Some(_) => format!(
                    "Column {}: {}, of weight {}{}.",
                    grouped(column.index + 1),
                    name(column),
                    full(column.weight),
                    codeword(column).unwrap_or_default()
                ),
                None => dummies_in_words(summary),
            },
        ),
        (None, Some(level)) => (
            vec![Span::on_level(level, 0..summary.columns())],
            format!(
                "Level {level}: each node is {} wide and weighs {{pi}} × {}, the rise of {{phi}}.",
                width(level),
                full(summary.rise(level))
            ),
        ),
        (None, None) => (Vec::new(), String::new()),
    };
    Pointed { spans, column: column.map(|column| column.index), caption }
}

/// Why the grid has dummies.
fn dummies_in_words(summary: &Summary) -> String {
    let dummies = counted(summary.dummies, "dummy symbol");
    match (summary.settings.reserve_last, summary.dummies) {
        (false, _) => format!("The code tree is full only with {dummies} of weight 0 added."),
        (true, 1) => {
            "A dummy symbol of weight 0 takes the last codeword, so that no real symbol gets it.".into()
        }
        (true, _) => {
            format!("Of the {dummies} of weight 0, one takes the last codeword, and the rest fill the tree.")
        }
    }
}

/// How to read the picture, with markup.
pub fn grid_note(layout: &GridLayout) -> &'static str {
    if layout.has_cells() { "Each cell is a node; a number is its weight {mu}." } else { "" }
}

/// The picture in words.
pub fn grid_description(summary: &Summary, picture: &Picture) -> String {
    const MOST_TOLD: usize = 40;
    let told = picture.paints.iter().take(MOST_TOLD).map(|(span, tone)| {
        format!(
            " Level {}, columns {} to {}: {}.",
            span.level(),
            grouped(span.positions.start + 1),
            grouped(span.positions.end),
            tone.meaning()
        )
    });
    let columns = counted(summary.columns(), "column");
    let levels = counted(summary.rows.len(), "level");
    format!("Grid of {columns} and {levels}; arrow keys move between nodes.{}", told.collect::<String>())
}
