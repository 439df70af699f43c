//! What a check finds: the verdict, the faults that a code can have, and the sentence for each.

use std::fmt;

use super::ambiguity::Ambiguity;
use super::kraft::Excess;
use crate::Solution;
use crate::phrase::{Part, Phrase, ToPhrase, phrase};
use crate::text::counted;

/// The answer of [`check`](crate::check()).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// All that is wrong with the code, in the order prefix, Kraft, bounds, missing. Of the pairs in which
    /// one codeword begins another, the first 100 are listed.
    pub faults: Vec<Fault>,
    /// The code's length for each symbol, with `None` for every unused one.
    pub lengths: Vec<Option<u32>>,
    /// Whether the code's Kraft sum is exactly 1, so that no codeword could be added.
    pub is_complete: bool,
    /// Whether no string of digits has two readings, which may be so of a code that is no prefix code. It is
    /// `None` if that could not be decided within [the limit](crate::limits::MAX_AMBIGUITY_STEPS). Of lengths, it
    /// says whether such codewords exist, which by McMillan's theorem is when the Kraft sum is at most 1.
    pub is_uniquely_decodable: Option<bool>,
    /// A string with two readings, if codewords were given and one was found within the limit.
    pub ambiguity: Option<Ambiguity>,
    /// Whether the code is valid and no valid code costs less. It is `None` without weights.
    pub is_optimal: Option<bool>,
    /// False if the costs had to be compared in floating point, where a difference of less than one part in
    /// 10¹² counts as none.
    pub is_exact: bool,
    /// Σ weight × cost of length, which is infinite if it overflows. It is `None` without weights, and if a
    /// codeword is missing or a length has no [price](crate::Settings::cost_of).
    pub cost: Option<f64>,
    /// What [`solve`](crate::solve) gives. It is `None` without weights, and if the settings leave room for no
    /// code.
    pub best: Option<Solution>,
}

impl Verdict {
    /// Whether the code is a prefix code for all of the symbols, within the bounds.
    pub fn is_valid(&self) -> bool {
        self.faults.is_empty()
    }

    /// Whether the code is optimal with other lengths than those of [`best`](Self::best).
    pub fn is_tie(&self) -> bool {
        self.is_optimal == Some(true) && self.best.as_ref().is_some_and(|best| best.lengths() != self.lengths)
    }
}

/// One thing that is wrong with a code. It prints as a sentence in which symbols are counted from 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fault {
    /// What is wrong.
    pub cause: Cause,
    /// The symbols concerned, as indexes from 0. Each [`Cause`] says which they are.
    pub symbols: Vec<usize>,
}

/// What is wrong with the symbols of a [`Fault`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cause {
    /// The codeword of the first of two symbols begins that of the second.
    Prefix {
        /// The first symbol's codeword, cut short if it is long.
        prefix: String,
        /// The second symbol's codeword, cut short if it is long.
        codeword: String,
    },
    /// Two symbols have the same codeword.
    Shared {
        /// The shared codeword, cut short if it is long.
        codeword: String,
    },
    /// The Kraft sum is above 1. If the shortest codewords are placed first, there is no room for the symbols.
    Overspent(Excess),
    /// The last codeword is reserved, and the symbol has it. Of lengths alone, it is the symbol that would get it
    /// in the canonical code.
    Reserved,
    /// The symbols' codewords are shorter than this minimum.
    TooShort(u32),
    /// The symbols' codewords are longer than this maximum.
    TooLong(u32),
    /// The symbols' codewords are longer than this length, at which the penalty table ends.
    Unpriced(u32),
    /// The first of two symbols has a shortest codeword and the second a longest, and they differ too much.
    Fringe {
        /// The shortest length.
        shortest: u32,
        /// The longest length.
        longest: u32,
        /// The most by which two lengths may differ.
        limit: u32,
    },
    /// The symbols need a codeword and have none.
    Missing,
}

/// The four kinds of [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    /// The lengths overspend Kraft's budget, or the code takes the share of a reserved codeword.
    Kraft,
    /// One codeword begins another, or equals it.
    Prefix,
    /// The code breaks the minimum, the maximum or the fringe limit, or goes past the end of a penalty table.
    Bounds,
    /// A symbol has no codeword.
    Missing,
}

impl FaultKind {
    /// The kind's name in the JavaScript API.
    pub fn name(self) -> &'static str {
        match self {
            Self::Kraft => "kraft",
            Self::Prefix => "prefix",
            Self::Bounds => "bounds",
            Self::Missing => "missing",
        }
    }
}

impl Fault {
    /// Which kind of fault this is.
    pub fn kind(&self) -> FaultKind {
        match self.cause {
            Cause::Prefix { .. } | Cause::Shared { .. } => FaultKind::Prefix,
            Cause::Overspent(_) | Cause::Reserved => FaultKind::Kraft,
            Cause::TooShort(_) | Cause::TooLong(_) | Cause::Unpriced(_) | Cause::Fringe { .. } => {
                FaultKind::Bounds
            }
            Cause::Missing => FaultKind::Missing,
        }
    }

    /// The fault as a sentence without its capital and full stop, given what each symbol is called.
    pub fn message(&self, name: &dyn Fn(usize) -> String) -> String {
        let write = |part: &Part| match *part {
            Part::Symbol(symbol) => name(symbol),
            _ => part.to_string(),
        };
        self.to_phrase().parts().iter().map(write).collect()
    }

    /// The symbols concerned, as "a, b and c" or "a, b and 12 other symbols".
    fn names(&self) -> Phrase {
        const MOST_NAMED: usize = 3;
        let count = self.symbols.len();
        let named = if count > MOST_NAMED { MOST_NAMED - 1 } else { count };
        let mut names: Vec<Phrase> = self.symbols[..named].iter().map(name).collect();
        names.extend((named < count).then(|| counted(count - named, "other symbol")));
        let last = names.pop().unwrap_or_default();
        if names.is_empty() {
            return last;
        }
        phrase!("{others} and {last}", others = Phrase::joined(names, ", "), last)
    }
}

fn name(&symbol: &usize) -> Phrase {
    Part::Symbol(symbol).into()
}

impl ToPhrase for Fault {
    fn to_phrase(&self) -> Phrase {
        let names = self.names();
        let name_at = |at: usize| self.symbols.get(at).map(name).unwrap_or_default();
        let first = name_at(0);
        let second = name_at(1);
        let digits = |codeword: &str| Part::Excerpt(codeword.into());
        let is_one = self.symbols.len() == 1;
        let theirs = if is_one {
            phrase!("the codeword of {names} is", names)
        } else {
            phrase!("the codewords of {names} are", names)
        };
        match &self.cause {
            Cause::Prefix { prefix, codeword } => {
                phrase!(
                    "the codeword {prefix} of {first} begins the codeword {codeword} of {second}",
                    prefix = digits(prefix),
                    first,
                    codeword = digits(codeword),
                    second
                )
            }
            Cause::Shared { codeword } => {
                phrase!("{names} have the same codeword, {codeword}", names, codeword = digits(codeword))
            }
            Cause::Overspent(excess) => {
                phrase!(
                    "the lengths overspend Kraft’s budget by {excess}, so no codeword is left for {names}",
                    excess,
                    names
                )
            }
            Cause::Reserved => phrase!("{names} takes the last codeword, which is reserved", names),
            Cause::TooShort(limit) => {
                phrase!("{theirs} shorter than the minimum length of {limit}", theirs, limit)
            }
            Cause::TooLong(limit) => {
                phrase!("{theirs} longer than the maximum length of {limit}", theirs, limit)
            }
            Cause::Unpriced(limit) => {
                phrase!("{theirs} longer than {limit}, where the penalty table ends", theirs, limit)
            }
            Cause::Fringe { shortest, longest, limit } => phrase!(
                "{first} has length {shortest} and {second} has length {longest}, \
                 but the fringe limit lets them differ by only {limit}",
                first,
                shortest,
                second,
                longest,
                limit
            ),
            Cause::Missing => {
                phrase!("{names} {verb} no codeword", names, verb = if is_one { "has" } else { "have" })
            }
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_phrase().fmt(out)
    }
}
