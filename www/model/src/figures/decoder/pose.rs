//! All of the decoder's picture that moves: the tree as a bound folds it, and the digits as they drop onto the bar.

use super::values::{Decoding, share_of};
use crate::figures::bar::Leaf;
use crate::figures::motion::{Blend, between, eased};

const FOLD_MS: f64 = 700.0;
const STEP_MS: f64 = 1100.0;
/// How far into a step the digits have slid into place, and how far they have landed on the bar.
const SLID: f64 = 0.25;
const LANDED: f64 = 0.65;

#[derive(Clone, Debug, PartialEq)]
pub struct DecoderPose {
    pub(super) step: usize,
    /// A leaf for each stretch of the bar, with its symbol if it has only one.
    pub(super) leaves: Vec<(Option<usize>, Leaf)>,
    /// The leaf that this step finds.
    pub(super) found: Option<Leaf>,
    /// Where on the bar the next digits lie.
    pub(super) point: f64,
    /// The deepest level.
    pub(super) depth: f64,
    /// How many digits have been read.
    pub(super) position: f64,
    /// The share of their way to the bar that the digits have dropped.
    pub(super) dropped: f64,
    /// How much shows of what the decoders found, from 0 to 1.
    pub(super) revealed: f64,
}

impl DecoderPose {
    pub fn new(decoding: &Decoding, step: usize) -> Self {
        let radix = decoding.radix();
        let depth = decoding.depth();
        let leaf =
            |start, width, length: u32| Leaf::new(radix, depth, start, width, length.min(depth).into());
        let leaves = decoding.stretches.iter().map(|stretch| {
            (
                stretch.entry.as_ref().map(|entry| entry.symbol),
                leaf(stretch.start, stretch.width, stretch.length),
            )
        });
        let mut pose = Self {
            step,
            leaves: leaves.collect(),
            found: None,
            point: 0.0,
            depth: depth.into(),
            position: if step == 0 { 0.0 } else { decoding.digits.len() as f64 },
            dropped: 1.0,
            revealed: 1.0,
        };
        if let Some(found) = decoding.found_at(step) {
            let digits = decoding.next_digits(found);
            let length = found.entry.length;
            let start = decoding.start_of(&digits[..length as usize]);
            pose.found = Some(leaf(start, share_of(radix, length), length));
            pose.point = decoding.start_of(&digits) + share_of(radix, decoding.longest) / 2.0;
            pose.position = found.position as f64;
        }
        pose
    }

    /// The pose on its way from another code's. Each symbol that has a leaf in both goes from one to the other.
    fn folding_from(&self, from: &Self, share: f64) -> Self {
        let moved = |(symbol, leaf): &(Option<usize>, Leaf)| {
            let old = from.leaves.iter().find(|old| symbol.is_some() && old.0 == *symbol);
            (*symbol, old.map_or_else(|| leaf.clone(), |old| old.1.towards(leaf, share)))
        };
        let found = self.found.as_ref().map(|leaf| from.found.as_ref().unwrap_or(leaf).towards(leaf, share));
        Self {
            leaves: self.leaves.iter().map(moved).collect(),
            found,
            point: between(from.point, self.point, share),
            depth: between(from.depth, self.depth, share),
            ..self.clone()
        }
    }
}

impl Blend for DecoderPose {
    fn duration_from(&self, from: &Self) -> f64 {
        if self.leaves != from.leaves {
            FOLD_MS
        } else if self.step != from.step {
            STEP_MS
        } else {
            0.0
        }
    }

    fn blend_from(&self, from: &Self, progress: f64) -> Self {
        if self.leaves != from.leaves {
            return self.folding_from(from, eased(progress, 0.0, 1.0));
        }
        Self {
            position: between(from.position, self.position, eased(progress, 0.0, SLID)),
            dropped: eased(progress, SLID, LANDED),
            revealed: eased(progress, LANDED, 1.0),
            ..self.clone()
        }
    }
}
