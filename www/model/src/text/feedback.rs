//! How the coin table and the exercises tell a person where their answer stands.

use bounded_huffman::Width;

use super::markup::width_markup;

/// Where an answer stands, with the reason as a sentence with markup.
#[derive(Clone, Debug, PartialEq)]
pub enum Feedback {
    /// There is nothing to judge yet.
    Open(String),
    Right(String),
    Wrong(String),
}

impl Feedback {
    pub fn sentence(&self) -> String {
        match self {
            Self::Open(reason) => reason.clone(),
            Self::Right(reason) => format!("{{*Right.}} {reason}"),
            Self::Wrong(reason) => format!("{{*Not yet.}} {reason}"),
        }
    }

    /// The class of the element that shows it.
    pub fn class(&self) -> &'static str {
        match self {
            Self::Open(_) => "undecided",
            Self::Right(_) => "right",
            Self::Wrong(_) => "wrong",
        }
    }
}

/// How a width misses its target, as in "1/8 short of" or "1/4 more than"; `None` if the two are equal.
pub fn width_gap(width: &Width, target: &Width) -> Option<String> {
    let gap = match width.minus(target) {
        Some(excess) => format!("{} more than", width_markup(&excess)),
        None => format!("{} short of", width_markup(&target.minus(width)?)),
    };
    (width != target).then_some(gap)
}
