//! Sets lengths against Kraft's budget, exactly, and in a time that does not depend on how long they are.

use std::fmt;

use crate::Width;
use crate::phrase::{Part, Phrase, ToPhrase, phrase};
use crate::solver::sort::rank;
use crate::text::numeral;

/// By how much a Kraft sum is above 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Excess {
    /// The amount, where it is a fraction that is short enough to read.
    Exactly(Width),
    /// About `times × radix^−length`.
    About {
        /// At least 1.
        times: f64,
        /// The radix D.
        radix: u32,
        /// The shortest length at which the budget runs out.
        length: u32,
    },
}

pub(super) enum Budget {
    Spare,
    Spent,
    /// If the shortest codewords are placed first, there is no room for these symbols.
    Overspent {
        excess: Excess,
        unplaced: Vec<usize>,
    },
}

pub(super) fn budget(radix: u32, lengths: &[Option<u32>]) -> Budget {
    // Going backwards makes the later of two equal lengths the one that is placed last.
    let keys: Vec<u64> = lengths.iter().rev().map(|length| length.map_or(u64::MAX, u64::from)).collect();
    let (mut sorted, order) = rank(&keys);
    sorted.truncate(sorted.partition_point(|&length| length != u64::MAX));

    // The nodes on the current level that no codeword has taken or ruled out.
    let (mut free, mut level) = (1u64, 0);
    for (placed, &length) in sorted.iter().enumerate() {
        if free == 0 {
            let symbols = order[placed..sorted.len()].iter();
            let mut is_unplaced = vec![false; lengths.len()];
            symbols.for_each(|&from_end| is_unplaced[lengths.len() - 1 - from_end as usize] = true);
            let unplaced = (0..lengths.len()).filter(|&symbol| is_unplaced[symbol]).collect();
            return Budget::Overspent { excess: excess(radix, &sorted[placed..]), unplaced };
        }
        while level < length {
            (free, level) = (free * u64::from(radix), level + 1);
            if free > sorted.len() as u64 {
                return Budget::Spare;
            }
        }
        free -= 1;
    }
    if free == 0 { Budget::Spent } else { Budget::Spare }
}

/// The Kraft sum of the lengths that found no room, which are in ascending order.
fn excess(radix: u32, lengths: &[u64]) -> Excess {
    const LARGEST_DENOMINATOR: u64 = 1 << 48;
    let (shortest, longest) = (lengths[0] as u32, lengths[lengths.len() - 1] as u32);
    if u64::from(radix).checked_pow(longest).is_some_and(|power| power <= LARGEST_DENOMINATOR) {
        let mut counts = vec![0; longest as usize + 1];
        lengths.iter().for_each(|&length| counts[longest as usize - length as usize] += 1);
        return Excess::Exactly(Width::from_counts(radix, -(longest as i32), counts));
    }
    let share = |&length: &u64| f64::from(radix).powf(f64::from(shortest) - length as f64);
    Excess::About { times: lengths.iter().map(share).sum(), radix, length: shortest }
}

impl ToPhrase for Excess {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::Exactly(width) => Part::Width(width.clone()).into(),
            Self::About { times, radix, length } => {
                phrase!(
                    "about {times} × {power}",
                    times = numeral((times * 100.0).round() / 100.0),
                    power = format!("{radix}^−{length}")
                )
            }
        }
    }
}

impl fmt::Display for Excess {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}
