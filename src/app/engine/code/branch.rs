//! One thing in a picture of the code tree, and the room that it takes.

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use super::{Entry, Run};
use crate::app::engine::Study;
use crate::app::widgets::svg::clipped;
use crate::code::{Code, NodeKind};
use crate::trace::Notation;

const LABEL_CHARACTERS: usize = 10;
/// In the drawing's units.
const SMALLEST_BOX: f64 = 25.0;
const PADDING: f64 = 8.0;
const GAP: f64 = 4.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub run: Run,
    /// Its parent's place among the branches of the picture.
    pub parent: Option<usize>,
    /// What is written on the edge from its parent, such as "1" or "80–FF".
    pub digits: String,
    /// The digits that lead to it: for several siblings, to the first and to the last.
    pub prefix: String,
    /// The codewords at or under it.
    pub ranks: Range<usize>,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// An inner node whose children are drawn.
    Fork,
    Leaf(Entry),
    /// Codewords of these lengths, drawn as one.
    Wedge(RangeInclusive<u32>),
    Unused,
}

impl Branch {
    pub(super) fn fork(code: &Code, run: Run) -> Self {
        let (notation, mut prefix) = (code.notation(), code.prefix(run.first));
        let own = prefix.len().saturating_sub(1);
        let (mut digits, mut whole) = (notation.text(&prefix[own..]), notation.text(&prefix));
        if run.count > 1 {
            prefix[own] += run.count - 1;
            digits = format!("{digits}–{}", notation.text(&prefix[own..]));
            whole = format!("{whole} to {}", notation.text(&prefix));
        }
        Self { run, parent: None, digits, prefix: whole, ranks: run.ranks(code), shape: Shape::Fork }
    }

    pub(super) fn tip(study: &Study, run: Run) -> Self {
        let code = study.code();
        let branch = Self::fork(code, run);
        let shape = match code.kind(run.first) {
            NodeKind::Unused => Shape::Unused,
            NodeKind::Leaf(symbol) if run.count == 1 => Shape::Leaf(study.entry(symbol)),
            _ => Shape::Wedge(length_at(code, branch.ranks.start)..=length_at(code, branch.ranks.end - 1)),
        };
        Self { shape, ..branch }
    }

    pub fn depth(&self) -> u32 {
        self.run.first.depth()
    }

    /// What is written in its box.
    pub fn text(&self) -> String {
        let times = |count: usize| format!("×{}", Notation::default().short(count as f64, 4));
        match &self.shape {
            Shape::Leaf(entry) => clipped(&entry.label, LABEL_CHARACTERS),
            Shape::Wedge(_) => times(self.ranks.len()),
            Shape::Unused if self.run.count > 1 => times(self.run.count as usize),
            Shape::Unused | Shape::Fork => String::new(),
        }
    }

    pub fn box_width(&self) -> f64 {
        (text_width(&self.text()) + PADDING).max(SMALLEST_BOX)
    }

    pub fn digits_width(&self) -> f64 {
        text_width(&self.digits)
    }

    /// The width that it needs as a tip.
    pub fn room(&self) -> f64 {
        self.box_width().max(self.digits_width()) + GAP
    }
}

pub(super) fn length_at(code: &Code, rank: usize) -> u32 {
    code.symbol_at(rank).and_then(|symbol| code.length(symbol)).unwrap_or(0)
}

/// An estimate, since the worker has no fonts to measure.
fn text_width(text: &str) -> f64 {
    let width = |character| match character {
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' => 12.0,
        'A'..='Z' => 8.6,
        ..='\u{ff}' | '–' => 7.2,
        ..'\u{2e80}' => 9.5,
        _ => 16.0,
    };
    text.chars().map(width).sum()
}
