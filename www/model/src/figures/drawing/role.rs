//! What a shape is in its picture, and how it is painted. Each figure defines its own roles beside its drawing.

use super::colour::Colour;
use super::colour::hues::{EDGE, INK, MUTED};
use crate::text::{Font, WeightNotation, shortened};

const MOST_WORDS: usize = 5;
/// Bold letters are this much wider.
const BOLD_WIDTH: f64 = 1.06;

pub const PLAIN: Role = Role::lettering("plain", Font::Figure, INK);
pub const NOTE: Role = Role::lettering("note", Font::Note, MUTED);
/// The name of a symbol.
pub const NAME: Role = Role::lettering("name", Font::Figure, INK).bold();
/// A term of the glossary, which explains itself when it is pointed at.
pub const TERM: Role = Role::lettering("term", Font::Large, INK);
pub const BRACKET: Role = Role::new("bracket").stroked(EDGE, 1.0);
/// The band behind the level that is being worked on.
pub const CURRENT: Role = Role::new("current").filled(INK.sheer(9));
pub const POINTED: Role = Role::new("pointed").filled(INK.sheer(8)).stroked(INK, 2.2);
/// All that belongs to the symbol that is pointed at.
pub const POINTED_SYMBOL: Role = Role::new("pointed-symbol").filled(INK.sheer(10));

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Role {
    /// What it is, from the general to the particular, as in "item", "package", "chosen". The rest are empty.
    words: [&'static str; MOST_WORDS],
    /// The colour of an area, or of letters.
    pub fill: Option<Colour>,
    /// The colour of a line, or of a halo that keeps lines away from letters.
    pub stroke: Option<Colour>,
    pub thickness: f64,
    /// The length of each dash and of each gap.
    pub dashes: Option<(f64, f64)>,
    pub font: Font,
    pub is_bold: bool,
    pub anchor: Anchor,
}

/// The part of a label that lies at its point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// Its value of SVG's `text-anchor`.
    pub fn svg_name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

impl Role {
    /// A role that paints nothing yet.
    pub const fn new(name: &'static str) -> Self {
        Self {
            words: [name, "", "", "", ""],
            fill: None,
            stroke: None,
            thickness: 1.0,
            dashes: None,
            font: Font::Figure,
            is_bold: false,
            anchor: Anchor::Middle,
        }
    }

    pub const fn lettering(name: &'static str, font: Font, colour: Colour) -> Self {
        Self::new(name).filled(colour).in_font(font)
    }

    /// The role with one more word for what it is.
    pub const fn and(mut self, word: &'static str) -> Self {
        let mut free = 0;
        while !self.words[free].is_empty() {
            free += 1;
        }
        self.words[free] = word;
        self
    }

    pub const fn filled(self, colour: Colour) -> Self {
        Self { fill: Some(colour), ..self }
    }

    /// The role with an unbroken line.
    pub const fn stroked(self, colour: Colour, thickness: f64) -> Self {
        Self { stroke: Some(colour), thickness, dashes: None, ..self }
    }

    pub const fn unstroked(self) -> Self {
        Self { stroke: None, ..self }
    }

    pub const fn dashed(self, dash: f64, gap: f64) -> Self {
        Self { dashes: Some((dash, gap)), ..self }
    }

    /// The role at this share of its opacity.
    pub fn faded(self, share: f64) -> Self {
        let fade = |colour: Colour| colour.sheer((f64::from(colour.opacity) * share).round() as u8);
        Self { fill: self.fill.map(fade), stroke: self.stroke.map(fade), ..self }
    }

    pub const fn in_font(self, font: Font) -> Self {
        Self { font, ..self }
    }

    pub const fn bold(self) -> Self {
        Self { is_bold: true, ..self }
    }

    pub const fn start(self) -> Self {
        Self { anchor: Anchor::Start, ..self }
    }

    pub const fn end(self) -> Self {
        Self { anchor: Anchor::End, ..self }
    }

    pub fn words(&self) -> &[&'static str] {
        &self.words[..self.words.iter().take_while(|word| !word.is_empty()).count()]
    }

    /// The width of a text without markup.
    pub fn width(&self, text: &str) -> f64 {
        self.font.width(text) * if self.is_bold { BOLD_WIDTH } else { 1.0 }
    }

    /// A text, cut to a width. It is empty if too little of it would be left.
    pub fn cut(&self, text: &str, width: f64) -> String {
        // The narrowest letters are half as wide as a digit.
        let most = text.chars().take(2 * self.font.room(width) + 1).count();
        let mut ever_shorter = (1..=most).rev().map(|characters| shortened(text, characters));
        ever_shorter.find(|text| self.width(text) <= width).unwrap_or_default()
    }

    /// A number, rounded to a width. It is empty if even one digit of it is too wide.
    pub fn number(&self, notation: WeightNotation, value: f64, width: f64) -> String {
        // A decimal point takes little room, so one more character may fit.
        let most = (self.font.room(width) + 1).min(16);
        let mut ever_shorter = (1..=most).rev().map(|characters| notation.short(value, characters));
        ever_shorter.find(|text| self.width(text) <= width).unwrap_or_default()
    }

    /// The first of several wordings that fits a width, or nothing.
    pub fn first_fitting<'a>(&self, wordings: &[&'a str], width: f64) -> &'a str {
        wordings.iter().copied().find(|wording| self.width(wording) <= width).unwrap_or_default()
    }
}
