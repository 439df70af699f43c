//! Text in a drawing: how it is set, and how much room it takes.

use super::role::{Anchor, Role};
use crate::figures::geometry::{Area, Point};
use crate::text::{Font, Markup, Term};

/// How far a power is raised and a subscript lowered.
const POWER_RISE: f64 = 4.5;
const SUBSCRIPT_RISE: f64 = -3.5;
/// How far the baseline lies under the middle of a line, as a share of the size of the type.
const BASELINE_DROP: f64 = 0.32;
/// The height from the tallest letters to the lowest, as a share of the size of the type.
const INK_HEIGHT: f64 = 0.9;

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub role: Role,
    /// A point on the middle of its line.
    pub at: Point,
    pub text: String,
    pub has_markup: bool,
    /// Whether it is turned about its point to read upwards.
    pub is_turned: bool,
}

/// A stretch of a label that is set in one way.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub is_italic: bool,
    /// How far it stands above the baseline. Only a power and a subscript leave it.
    pub rise: f64,
}

impl Run {
    pub const SCRIPT_FONT: Font = Font::Small;

    pub fn is_script(&self) -> bool {
        self.rise != 0.0
    }
}

impl Label {
    /// Writers place text by its baseline, since programs disagree on where the middle of a line is.
    pub fn baseline(&self) -> f64 {
        self.at.1 + BASELINE_DROP * self.role.font.size()
    }

    pub fn runs(&self) -> Vec<Run> {
        if self.has_markup {
            runs_of(&self.text)
        } else {
            vec![Run { text: self.text.clone(), is_italic: false, rise: 0.0 }]
        }
    }

    /// Each run with its `dy` in SVG, which is relative to the run before.
    pub fn shifted_runs(&self) -> impl Iterator<Item = (Run, f64)> {
        let mut height = 0.0;
        self.runs().into_iter().map(move |run| {
            let shift = std::mem::replace(&mut height, run.rise) - run.rise;
            (run, shift)
        })
    }

    /// The term of the glossary that is all of the label.
    pub fn term(&self) -> Option<&'static Term> {
        Term::named(self.text.strip_prefix('{')?.strip_suffix('}')?).filter(|_| self.has_markup)
    }

    /// The rectangle that its letters take.
    pub fn area(&self) -> Area {
        let width = width_of(&self.role, &self.runs());
        let height = INK_HEIGHT * self.role.font.size();
        let before = match self.role.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => width / 2.0,
            Anchor::End => width,
        };
        let (x, y) = self.at;
        match self.is_turned {
            false => Area { x: x - before, y: y - height / 2.0, width, height },
            true => Area { x: x - height / 2.0, y: y + before - width, width: height, height: width },
        }
    }
}

impl Role {
    /// The width of a text with markup.
    pub fn typeset_width(&self, markup: &str) -> f64 {
        width_of(self, &runs_of(markup))
    }
}

fn width_of(role: &Role, runs: &[Run]) -> f64 {
    let width =
        |run: &Run| if run.is_script() { role.in_font(Run::SCRIPT_FONT) } else { *role }.width(&run.text);
    runs.iter().map(width).sum()
}

fn runs_of(markup: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut add = |text: String, is_italic: bool, rise: f64| {
        runs.extend((!text.is_empty()).then_some(Run { text, is_italic, rise }));
    };
    for piece in Markup::parse(markup) {
        match piece {
            Markup::Text(text) | Markup::Strong(text) => add(text.into(), false, 0.0),
            Markup::Variable(name) => add(name.into(), true, 0.0),
            Markup::Fraction(top, bottom) => add(format!("{top}/{bottom}"), false, 0.0),
            Markup::Term(term) => {
                add(term.letter.into(), true, 0.0);
                add(term.subscript.into(), false, SUBSCRIPT_RISE);
            }
            Markup::Power(base, exponent) => {
                add(base.into(), false, 0.0);
                add(exponent.replace('-', "−"), false, POWER_RISE);
            }
            Markup::Subscript(base, subscript) => {
                add(base.into(), false, 0.0);
                add(subscript.into(), false, SUBSCRIPT_RISE);
            }
        }
    }
    runs
}

/// The room that labels have taken, so that a label of less importance can keep clear of them.
pub struct Clearance(Vec<Area>);

impl Clearance {
    pub fn around<'a>(labels: impl IntoIterator<Item = &'a Label>) -> Self {
        Self(labels.into_iter().map(Label::area).collect())
    }

    /// Takes an area if it is free, and says whether it was.
    pub fn admits(&mut self, area: Area) -> bool {
        let is_free = !self.0.iter().any(|taken| taken.meets(area));
        self.0.extend(is_free.then_some(area));
        is_free
    }
}

/// Thins out labels along one axis. They are offered in order of importance, and each gets its place unless an
/// earlier one has part of it.
#[derive(Default)]
pub struct Spacer {
    /// The middle and the extent of each place that is taken.
    taken: Vec<(f64, f64)>,
}

impl Spacer {
    /// Takes the place around `middle` if it is free, and says whether it was.
    pub fn admits(&mut self, middle: f64, extent: f64) -> bool {
        let is_apart = |other: &(f64, f64)| 2.0 * (other.0 - middle).abs() >= other.1 + extent - 1e-9;
        let is_free = self.taken.iter().all(is_apart);
        self.taken.extend(is_free.then_some((middle, extent)));
        is_free
    }
}
