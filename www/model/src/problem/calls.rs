//! The calls of the O(n)-space algorithm: the parts of a call's nodeset, and the way from the whole grid to a call.

use std::fmt;
use std::str::FromStr;

use bounded_huffman::Call;
use serde::{Deserialize, Serialize};

/// One of the four parts of a nodeset.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Part {
    A,
    B,
    Gamma,
    Delta,
}

impl From<Recursion> for Part {
    fn from(part: Recursion) -> Self {
        match part {
            Recursion::A => Self::A,
            Recursion::Delta => Self::Delta,
        }
    }
}

impl Part {
    pub const ALL: [Self; 4] = [Self::A, Self::B, Self::Gamma, Self::Delta];

    pub fn name(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
            Self::Gamma => "Gamma",
            Self::Delta => "Delta",
        }
    }

    pub fn letter(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
            Self::Gamma => "Γ",
            Self::Delta => "Δ",
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::A => "part-a",
            Self::B => "part-b",
            Self::Gamma => "part-gamma",
            Self::Delta => "part-delta",
        }
    }
}

/// The two parts of a call that are found by calls of their own.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Recursion {
    A,
    Delta,
}

/// The parts that lead to a call; the default, with none, is the whole grid.
/// As text, `NAD` is the Δ of the A of the whole grid.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CallPath(Vec<Recursion>);

impl Recursion {
    fn letter(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::Delta => "Δ",
        }
    }
}

impl CallPath {
    pub fn then(&self, part: Recursion) -> Self {
        Self([&self.0[..], &[part]].concat())
    }

    /// The number of calls above this one.
    pub fn depth(&self) -> usize {
        self.0.len()
    }

    /// The part of its caller that this call finds; `None` for the whole grid.
    pub fn part(&self) -> Option<Recursion> {
        self.0.last().copied()
    }

    /// The part of the whole grid that the call lies in.
    pub fn first_part(&self) -> Option<Recursion> {
        self.0.first().copied()
    }

    pub fn is_called_by(&self, caller: &Self) -> bool {
        self.depth() == caller.depth() + 1 && self.is_within(caller)
    }

    /// Whether this is the other call, or one that the other leads to.
    pub fn is_within(&self, other: &Self) -> bool {
        self.0.starts_with(&other.0)
    }

    /// The letter of the part that the call finds: "N", "A" or "Δ".
    pub fn name(&self) -> &'static str {
        self.part().map_or("N", Recursion::letter)
    }

    /// The path for a sentence: "the Δ of A", for the path `NAD`.
    pub fn in_words(&self) -> String {
        let parts: Vec<&str> = self.0.iter().rev().map(|part| part.letter()).collect();
        format!("{}{}", if parts.len() > 1 { "the " } else { "" }, parts.join(" of "))
    }

    /// The letters of the parts, from the whole grid down: "AΔ".
    pub fn letters(&self) -> String {
        self.0.iter().map(|part| part.letter()).collect()
    }

    /// The call that the path leads to, if there is one.
    pub fn find<'a>(&self, root: &'a Call) -> Option<&'a Call> {
        self.0.iter().try_fold(root, |call, part| match part {
            Recursion::A => call.a.as_deref(),
            Recursion::Delta => call.delta.as_deref(),
        })
    }
}

impl fmt::Display for CallPath {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "N{}", self.letters().replace('Δ', "D"))
    }
}

impl FromStr for CallPath {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let part = |letter| match letter {
            'A' => Ok(Recursion::A),
            'D' => Ok(Recursion::Delta),
            _ => Err(()),
        };
        text.strip_prefix('N').ok_or(())?.chars().map(part).collect::<Result<_, _>>().map(Self)
    }
}
