//! What a view wants drawn on the grid.

use serde::{Deserialize, Serialize};

use super::drawing::hues::{CHOSEN, CHOSEN_FILL, EDGE, IDLE, INK, PACKAGE, PACKAGE_FILL, PAPER, RULE};
use super::drawing::{Colour, Role};
use crate::problem::calls::{Part, Recursion};
use crate::problem::playback::{Span, Status};

/// How a node looks. Each class has one colour on the whole page.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Tone {
    Idle,
    /// Not in the call being shown.
    Outside,
    /// The O(n)-space algorithm has seen the node, and kept nothing of it.
    Forgotten,
    /// The O(n)-space algorithm does not know yet whether the node is in N.
    Unknown,
    /// In the rectangle in which a later call will look for this part.
    Sought(Recursion),
    Is(Status),
    Part(Part),
    /// In N and in this part, but not the subject of this step.
    Faint(Part),
}

impl Tone {
    /// One tone of each class, in the order of a legend.
    pub const ALL: [Self; 15] = [
        Self::Is(Status::Chosen),
        Self::Is(Status::Listed),
        Self::Is(Status::Packaged),
        Self::Is(Status::Dropped),
        Self::Part(Part::A),
        Self::Part(Part::B),
        Self::Part(Part::Gamma),
        Self::Part(Part::Delta),
        Self::Faint(Part::A),
        Self::Sought(Recursion::A),
        Self::Sought(Recursion::Delta),
        Self::Unknown,
        Self::Forgotten,
        Self::Outside,
        Self::Idle,
    ];

    pub fn class(self) -> &'static str {
        match self {
            Self::Idle => "idle",
            Self::Outside => "outside",
            Self::Forgotten => "forgotten",
            Self::Unknown => "unknown",
            Self::Sought(Recursion::A) => "sought-a",
            Self::Sought(Recursion::Delta) => "sought-delta",
            Self::Is(Status::Listed) => "listed",
            Self::Is(Status::Packaged) => "packaged",
            Self::Is(Status::Dropped) => "dropped",
            Self::Is(Status::Chosen) => "chosen",
            Self::Part(part) => part.class(),
            Self::Faint(_) => "faint",
        }
    }

    /// The colour of an area in this tone, and that of its edge.
    pub fn colours(self) -> (Colour, Colour) {
        let of_part = |part: Part| match part {
            Part::A => (Colour::of("a-fill"), Colour::of("a")),
            Part::B => (Colour::of("b-fill"), Colour::of("b")),
            Part::Gamma => (Colour::of("gamma-fill"), Colour::of("gamma")),
            Part::Delta => (Colour::of("delta-fill"), Colour::of("delta")),
        };
        match self {
            Self::Idle => (IDLE, IDLE),
            Self::Outside | Self::Forgotten => (PAPER, RULE),
            Self::Unknown => (IDLE, EDGE),
            Self::Sought(call) => {
                let (fill, edge) = of_part(if call == Recursion::A { Part::A } else { Part::Delta });
                (fill.pale(35), edge)
            }
            Self::Is(Status::Listed) => (PAPER, INK),
            Self::Is(Status::Packaged) => (PACKAGE_FILL, PACKAGE),
            Self::Is(Status::Dropped) => (PAPER, EDGE),
            Self::Is(Status::Chosen) => (CHOSEN_FILL, CHOSEN),
            Self::Part(part) => of_part(part),
            Self::Faint(_) => (CHOSEN_FILL.pale(45), CHOSEN),
        }
    }

    /// A kind of block in this tone.
    pub fn paint(self, kind: Role) -> Role {
        let (fill, edge) = self.colours();
        kind.and(self.class()).filled(fill).stroked(edge, 1.0)
    }

    /// The tone in words, for the legend and for readers who do not see the colour.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Idle => "not chosen",
            Self::Outside => "outside this call",
            Self::Forgotten => "forgotten",
            Self::Unknown => "not known yet",
            Self::Sought(Recursion::A) => "an A to be found",
            Self::Sought(Recursion::Delta) => "a Δ to be found",
            Self::Is(Status::Listed) => "in the list",
            Self::Is(Status::Packaged) => "in a package",
            Self::Is(Status::Dropped) => "dropped",
            Self::Is(Status::Chosen) => "chosen",
            Self::Part(Part::A) => "in A",
            Self::Part(Part::B) => "in B",
            Self::Part(Part::Gamma) => "in Γ",
            Self::Part(Part::Delta) => "in Δ",
            Self::Faint(_) => "in N",
        }
    }

    /// Whether the node is known to be in N.
    pub fn is_chosen(self) -> bool {
        self == Self::Is(Status::Chosen) || self.part().is_some()
    }

    pub fn part(self) -> Option<Part> {
        match self {
            Self::Part(part) | Self::Faint(part) => Some(part),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// Later entries lie over earlier ones.
    pub paints: Vec<(Span, Tone)>,
    /// A staircase to draw a line around, from its top row down.
    pub outline: Vec<Span>,
    /// The top and bottom rows of a rectangle to frame.
    pub frame: Option<[Span; 2]>,
    /// The node at which an answer has gone wrong.
    pub culprit: Option<Span>,
    /// The level being worked on.
    pub level: Option<u32>,
    pub mid_level: Option<u32>,
    /// The nodeset whose lengths stand under the columns, from its top row down.
    pub lengths: Option<Vec<Span>>,
    /// Whether `lengths` are those of the solved code, so that its codewords belong under them.
    pub has_codewords: bool,
}

impl Picture {
    pub(crate) fn tone_at(&self, column: usize, level: u32) -> Tone {
        let covers = |span: &Span| span.level() == level && span.positions.contains(&column);
        self.paints.iter().rev().find(|(span, _)| covers(span)).map_or(Tone::Idle, |&(_, tone)| tone)
    }
}
