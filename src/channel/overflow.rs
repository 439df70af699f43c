//! The code whose buffer is least likely to overflow, which is Humblet's problem.
//!
//! A code's [exponent](super::LengthShares::exponent) t makes its mean of D^(t·(l − R)) equal to 1. The optimum under
//! the exponential penalty with that t has a mean no greater, and so an exponent no smaller. Repeating this ends at
//! the greatest exponent.

use super::{Found, LengthShares, ROUNDING, Trials, check_rate, lengths_under, roundings, with_table};
use crate::{Error, Penalty, Problem, Settings, Zeros};

/// The answer of [`least_overflow`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LeastOverflow {
    /// The length of each symbol's codeword, in input order; `None` for a skipped symbol.
    pub lengths: Vec<Option<u32>>,
    /// The chance that more than B digits are left waiting is at most D^(−`exponent`·B). It is infinite if nothing
    /// is ever left waiting.
    pub exponent: f64,
    /// The settings under which [`solve`](crate::solve) gives these lengths. They are the problem's own with an
    /// exponential penalty, or with the linear one if the code of least mean length is best.
    ///
    /// Of the codes that cannot overflow, the shortest is given, by the linear penalty and a maximum of ⌊R⌋. If
    /// that maximum leaves no room for the symbols of weight 0, a table charges for each digit past it instead.
    pub settings: Settings,
}

/// Finds the code with the greatest overflow exponent, within the problem's radix and bounds.
///
/// One symbol arrives in each tick, and the channel takes `channel_rate` digits from the buffer. The problem's own
/// penalty plays no part.
///
/// ```
/// use bounded_huffman::{Problem, Weights, least_overflow};
///
/// let problem = Problem::new(Weights::from_counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1])?);
/// let best = least_overflow(&problem, 3.0)?;
/// assert_eq!(best.lengths, [2, 3, 3, 3, 3, 4, 4, 4, 4].map(Some));
/// assert_eq!(format!("{:.3}", best.exponent), "2.248");
/// assert_eq!(least_overflow(&problem, 4.0)?.exponent, f64::INFINITY);
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// If the rate is not a finite number above 0, if the buffer grows for ever under every code, and as for
/// [`solve`](crate::solve).
pub fn least_overflow(problem: &Problem, channel_rate: f64) -> Result<LeastOverflow, Error> {
    check_rate("channel rate", channel_rate)?;
    let mut search = Search { trials: Trials::new(problem)?, channel_rate };
    let shortest = search.candidate(Penalty::Linear)?;
    if shortest.exponent.is_finite()
        && let Some(answer) = without_overflow(problem, channel_rate, shortest.found.height)?
    {
        return Ok(answer);
    }
    if shortest.exponent == 0.0 {
        return Err(Error::BufferGrows { channel_rate, mean_length: shortest.found.shares.mean() });
    }
    let best = search.climb(shortest)?;
    let settings = Settings { penalty: best.penalty, ..problem.settings.clone() };
    Ok(LeastOverflow { lengths: lengths_under(problem, &settings)?, exponent: best.exponent, settings })
}

/// A code that sends no codeword longer than the rate, if there is one. The code of least mean length, which is
/// `height` deep, does send one.
fn without_overflow(
    problem: &Problem,
    channel_rate: f64,
    height: u32,
) -> Result<Option<LeastOverflow>, Error> {
    let limit = channel_rate as u32;
    let own = &problem.settings;
    let mut settings = Settings { penalty: Penalty::Linear, max_length: Some(limit), ..own.clone() };
    let lengths = match lengths_under(problem, &settings) {
        Err(Error::Infeasible { needed_length, .. }) if own.zeros == Zeros::Code => {
            // The symbols of weight 0 are never sent, so they can all hang below one node.
            let height = height.max(limit + needed_length);
            settings = with_table(own, height, |length| length.saturating_sub(limit.into()));
            lengths_under(problem, &settings)?
        }
        Err(Error::Infeasible { .. } | Error::BoundsCrossed { .. }) => return Ok(None),
        lengths => lengths?,
    };
    let fits = LengthShares::of_lengths(&problem.weights, own.radix, &lengths)?.longest() <= limit;
    Ok(fits.then_some(LeastOverflow { lengths, exponent: f64::INFINITY, settings }))
}

struct Candidate {
    penalty: Penalty,
    found: Found,
    /// 0 if the buffer grows for ever.
    exponent: f64,
}

impl Candidate {
    /// The t to solve under next: the exponent, or as much of it as keeps D^(t·l) within floating point. So steep
    /// a penalty already minimises the weight on the deepest level before all else, as any steeper one would.
    fn next_t(&self) -> f64 {
        const MOST_DECADES: f64 = 250.0;
        let decades = f64::from(self.found.shares.radix()).log10() * f64::from(self.found.height + 1);
        self.exponent.min(MOST_DECADES / decades)
    }
}

struct Search {
    trials: Trials,
    channel_rate: f64,
}

impl Search {
    fn candidate(&mut self, penalty: Penalty) -> Result<Candidate, Error> {
        let found = self.trials.solve(penalty.clone())?;
        Ok(Candidate { penalty, exponent: found.shares.exponent(self.channel_rate).unwrap_or(0.0), found })
    }

    fn climb(&mut self, mut best: Candidate) -> Result<Candidate, Error> {
        while best.exponent.is_finite() {
            let next = self.candidate(Penalty::Exponential { t: best.next_t() })?;
            if next.exponent <= best.exponent * (1.0 + ROUNDING) {
                break;
            }
            best = next;
        }
        if best.penalty == Penalty::Linear { Ok(best) } else { self.with_simplest_t(best) }
    }

    /// The best code again, under a t that a person can read. It is optimal under its own exponent, and nearly
    /// always under a rounding of that.
    fn with_simplest_t(&mut self, best: Candidate) -> Result<Candidate, Error> {
        // Rounding up must not take the penalty much nearer to an overflow.
        for t in roundings(best.next_t()).filter(|&t| t <= 1.1 * best.next_t()) {
            let candidate = self.candidate(Penalty::Exponential { t })?;
            if candidate.exponent >= best.exponent * (1.0 - ROUNDING) {
                return Ok(candidate);
            }
        }
        Ok(best)
    }
}
