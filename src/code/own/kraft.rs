//! Sets lengths against Kraft's budget, exactly, and in a time that does not depend on how long they are.

use std::fmt;

use crate::Width;
use crate::phrase::{Part, Phrase, ToPhrase, phrase};
use crate::text::numeral;

/// By how much a Kraft sum is above 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Excess {
    /// The amount, where it is a fraction that is short enough to read.
    Exactly(Width),
    /// About `times × radix^−length`.
    About {
        /// The factor, which is at least 1.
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
    // The shortest codewords are placed first, and those of one length in the order of their symbols.
    let mut sorted: Vec<(u32, usize)> =
        lengths.iter().enumerate().filter_map(|(symbol, &length)| Some((length?, symbol))).collect();
    sorted.sort_by_key(|&(length, _)| length);

    // The nodes on the current level that no codeword has taken or ruled out.
    let mut free = 1u64;
    let mut level = 0;
    for (placed, &(length, _)) in sorted.iter().enumerate() {
        if free == 0 {
            let (left_over, mut unplaced): (Vec<u32>, Vec<usize>) = sorted[placed..].iter().copied().unzip();
            unplaced.sort_unstable();
            return Budget::Overspent { excess: excess(radix, &left_over), unplaced };
        }
        while level < length {
            free *= u64::from(radix);
            level += 1;
            if free > sorted.len() as u64 {
                return Budget::Spare;
            }
        }
        free -= 1;
    }
    if free == 0 { Budget::Spent } else { Budget::Spare }
}

/// The Kraft sum of the lengths that found no room, which are in ascending order.
fn excess(radix: u32, lengths: &[u32]) -> Excess {
    const LARGEST_DENOMINATOR: u64 = 1 << 48;
    let shortest = lengths[0];
    let longest = lengths[lengths.len() - 1];
    if u64::from(radix).checked_pow(longest).is_some_and(|power| power <= LARGEST_DENOMINATOR) {
        let mut counts = vec![0; longest as usize + 1];
        lengths.iter().for_each(|&length| counts[longest as usize - length as usize] += 1);
        return Excess::Exactly(Width::from_counts(radix, -(longest as i32), counts));
    }
    let share = |&length: &u32| f64::from(radix).powf(f64::from(shortest) - f64::from(length));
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
