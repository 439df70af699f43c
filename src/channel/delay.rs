//! The code of least mean delay, which is Larmore's problem.
//!
//! Each code is a point (E[l], E[l²]). The delay rises with both and is quasi-concave, so the best code is a corner
//! of the points' lower convex hull. Each corner is optimal under some penalty α·l + β·l².

use super::shares::mean_delay;
use super::{Found, ROUNDING, Trials, check_rate, lengths_under, roundings, with_table};
use crate::solver::arithmetic::gcd;
use crate::{Error, Penalty, Problem, Settings};

/// The answer of [`least_delay`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LeastDelay {
    /// The length of each symbol's codeword, in input order; `None` for a skipped symbol.
    pub lengths: Vec<Option<u32>>,
    /// The mean time from a symbol's arrival until it has been sent, in the time that one digit takes.
    pub delay: f64,
    /// The penalty under which this code is optimal. It is [`Mix::LINEAR`] if the code of least mean length is best.
    pub mix: Mix,
    /// The settings under which [`solve`](crate::solve) gives these lengths. They are the problem's own, with the mix
    /// as a linear penalty or a table. A maximum far below the code is lifted, since a table would have to reach it.
    pub settings: Settings,
}

/// The penalty `linear`·l + `square`·l², where l is the whole length and not its excess over lmin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Mix {
    /// The factor of l.
    pub linear: u64,
    /// The factor of l².
    pub square: u64,
}

impl Mix {
    /// The penalty l.
    pub const LINEAR: Self = Self { linear: 1, square: 0 };
    const SQUARE: Self = Self { linear: 0, square: 1 };

    /// Whole factors in about this proportion. They keep the solver's arithmetic exact.
    fn in_proportion(linear: f64, square: f64) -> Self {
        // A power of ten keeps a short decimal ratio exact.
        let scale = 10f64.powf(9.0 - (linear / square).max(1.0).log10().floor().min(9.0));
        let linear = ((linear / square).min(1e10) * scale).round() as u128;
        let square = scale.round() as u128;
        let common = gcd(linear, square);
        Self { linear: (linear / common) as u64, square: (square / common) as u64 }
    }

    fn cost(self, length: u64) -> u64 {
        self.linear * length + self.square * length * length
    }

    /// The mean cost of a code with these moments.
    fn mean_cost(self, corner: &Corner) -> f64 {
        self.linear as f64 * corner.mean + self.square as f64 * corner.mean_square
    }
}

/// A corner of the hull, with the penalty that found it. No code lies below that penalty's line through it.
#[derive(Clone, Copy)]
struct Corner {
    mix: Mix,
    mean: f64,
    mean_square: f64,
    height: u32,
    /// Infinite if the queue grows for ever.
    delay: f64,
}

/// Finds the code whose symbols spend the least mean time in a queue, within the problem's radix and bounds.
///
/// Symbols arrive at random (Poisson), `arrival_rate` of them in the time that one digit takes to send. The
/// problem's own penalty plays no part.
///
/// ```
/// use bounded_huffman::{Problem, Weights, least_delay};
///
/// let problem = Problem::new(Weights::from_counts(&[52, 40, 19, 9, 8, 6, 4, 4, 1])?);
/// let best = least_delay(&problem, 0.28)?;
/// assert_eq!(best.lengths, [2, 2, 3, 3, 4, 4, 4, 5, 5].map(Some));
/// assert_eq!(format!("{:.2}", best.delay), "6.10");
/// # Ok::<(), bounded_huffman::Error>(())
/// ```
///
/// # Errors
/// If the rate is not a finite number above 0, if the queue grows for ever under every code, and as for
/// [`solve`](crate::solve).
pub fn least_delay(problem: &Problem, arrival_rate: f64) -> Result<LeastDelay, Error> {
    check_rate("arrival rate", arrival_rate)?;
    let mut search = Search { trials: Trials::new(problem)?, arrival_rate };
    let shortest = search.corner(Mix::LINEAR)?;
    if shortest.delay.is_infinite() {
        return Err(Error::QueueGrows { arrival_rate, mean_length: shortest.mean });
    }
    let mut best = search.best_corner(shortest)?;
    let mut settings = Settings { penalty: Penalty::Linear, ..problem.settings.clone() };
    if best.mix != Mix::LINEAR {
        best = search.with_simplest_mix(best)?;
        settings = with_table(&settings, best.height.max(shortest.height), |length| best.mix.cost(length));
    }
    Ok(LeastDelay { lengths: lengths_under(problem, &settings)?, delay: best.delay, mix: best.mix, settings })
}

struct Search {
    trials: Trials,
    arrival_rate: f64,
}

impl Search {
    fn corner(&mut self, mix: Mix) -> Result<Corner, Error> {
        let penalty = match mix {
            Mix::LINEAR => Penalty::Linear,
            _ => Penalty::function(move |length| mix.cost(length.into()) as f64),
        };
        let Found { shares, height } = self.trials.solve(penalty)?;
        let delay = shares.delay(self.arrival_rate).unwrap_or(f64::INFINITY);
        Ok(Corner { mix, mean: shares.mean(), mean_square: shares.mean_square(), height, delay })
    }

    /// Looks between each two known corners for another, with the penalty whose line joins them. A large problem
    /// has thousands of corners, so the most promising gap goes first, and gaps that cannot win are left.
    fn best_corner(&mut self, shortest: Corner) -> Result<Corner, Error> {
        let better = |best: Corner, other: Corner| {
            if other.delay < best.delay * (1.0 - ROUNDING) { other } else { best }
        };
        let flattest = self.corner(Mix::SQUARE)?;
        let mut best = better(shortest, flattest);
        let mut gaps = vec![(self.delay_floor(&shortest, &flattest), shortest, flattest)];
        while let Some((floor, left, right)) = gaps.pop() {
            if floor >= best.delay * (1.0 - ROUNDING) {
                break;
            }
            let mix = Mix::in_proportion(left.mean_square - right.mean_square, right.mean - left.mean);
            let middle = self.corner(mix)?;
            best = better(best, middle);
            if mix.mean_cost(&middle) < mix.mean_cost(&left).min(mix.mean_cost(&right)) * (1.0 - ROUNDING) {
                gaps.push((self.delay_floor(&left, &middle), left, middle));
                gaps.push((self.delay_floor(&middle, &right), middle, right));
                gaps.sort_by(|a, b| b.0.total_cmp(&a.0));
            }
        }
        Ok(best)
    }

    /// A delay that no corner between these two can beat, unless they do. Such corners lie in the triangle of the
    /// two and the point where their lines cross, and a quasi-concave function is least at a vertex.
    fn delay_floor(&self, left: &Corner, right: &Corner) -> f64 {
        let run = right.mean - left.mean;
        let drop = left.mean_square - right.mean_square;
        if run <= 0.0 || drop <= 0.0 {
            return f64::INFINITY;
        }
        // The right line falls by `fall` for each step in E[l], and the left moves by `lean` for each fall in E[l²].
        let fall = right.mix.linear as f64 / right.mix.square as f64;
        let lean = left.mix.square as f64 / left.mix.linear as f64;
        if fall * lean >= 1.0 {
            return f64::INFINITY;
        }
        let descent = ((drop - fall * run) / (1.0 - fall * lean)).clamp(0.0, drop);
        mean_delay(self.arrival_rate, left.mean + lean * descent, left.mean_square - descent)
            .unwrap_or(f64::INFINITY)
    }

    /// The best code again, under a penalty that a person can read. It is optimal under the delay's own gradient,
    /// and nearly always under a rounding of that.
    fn with_simplest_mix(&mut self, best: Corner) -> Result<Corner, Error> {
        let idle = 1.0 - self.arrival_rate * best.mean;
        let gradient = 2.0 * idle / self.arrival_rate + self.arrival_rate * best.mean_square / idle;
        for ratio in roundings(gradient) {
            let corner = self.corner(Mix::in_proportion(ratio, 1.0))?;
            if corner.delay <= best.delay * (1.0 + ROUNDING) {
                return Ok(corner);
            }
        }
        Ok(best)
    }
}
