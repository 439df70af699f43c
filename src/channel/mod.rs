//! Codes for a channel of fixed speed, where what hurts is not the mean length but what piles up in front of it.
//!
//! | Symbols arrive | The channel sends | What hurts | Call |
//! |---|---|---|---|
//! | at random, and queue | one digit in each unit of time | the mean delay | [`least_delay`] |
//! | one in each tick, into a buffer | R digits in each tick | the chance of an overflow | [`least_overflow`] |
//!
//! Neither aim is a penalty, but the best code for each is optimal under some penalty. So both searches call the
//! solver a few times, and return the settings of the call that finds their code. A [`LengthShares`] measures any code
//! by the same two aims.

mod delay;
mod overflow;
mod shares;

pub use delay::{LeastDelay, Mix, least_delay};
pub use overflow::{LeastOverflow, least_overflow};
pub use shares::LengthShares;

use crate::solver::instance::Instance;
use crate::solver::solution::groups;
use crate::solver::{Tuned, fringe};
use crate::{Error, Penalty, Problem, Settings, solve};

/// Two figures that differ by less than this share of their size are taken to be equal.
const ROUNDING: f64 = 1e-12;

/// One problem, sorted once and then solved under one penalty after another.
struct Trials(Instance);

/// What a search needs to know of the code that a trial has found.
#[derive(Clone)]
struct Found {
    shares: LengthShares,
    /// The longest length, counting symbols of weight 0.
    height: u32,
}

impl Trials {
    fn new(problem: &Problem) -> Result<Self, Error> {
        Instance::new(&problem.clone().penalty(Penalty::Linear)).map(Self)
    }

    fn solve(&mut self, penalty: Penalty) -> Result<Found, Error> {
        let instance = &mut self.0;
        instance.problem.settings.penalty = penalty;
        let nodeset = fringe::find_winner(instance, &Tuned)?.optimum.nodeset;
        let weights =
            groups(instance, &nodeset).map(|(length, ranks)| (length, instance.sorted.float_sum(ranks)));
        Ok(Found { shares: LengthShares::from_weights(instance.radix(), weights)?, height: nodeset.height() })
    }
}

/// The lengths that the solver gives the problem's weights under other settings.
fn lengths_under(problem: &Problem, settings: &Settings) -> Result<Vec<Option<u32>>, Error> {
    let problem = Problem { weights: problem.weights.clone(), settings: settings.clone() };
    Ok(solve(&problem)?.lengths().to_vec())
}

/// The settings with a penalty table in place of their own penalty. A table, unlike a function, can be written in
/// a link or a file. It prices every length up to `height`, and further if the maximum asks for that.
fn with_table(settings: &Settings, height: u32, cost: impl Fn(u64) -> u64) -> Settings {
    /// A table has to reach the maximum. One that is further than this below the code is lifted instead.
    const MOST_SPARE_LEVELS: u32 = 64;
    let max_length = settings.max_length.filter(|&max| max <= height + MOST_SPARE_LEVELS);
    let lengths = settings.min_length..=max_length.unwrap_or(height);
    let values = lengths.map(|length| cost(length.into()).into()).collect();
    Settings { penalty: Penalty::Table(values), max_length, ..settings.clone() }
}

/// The number rounded to one significant digit, then to two, and so on.
fn roundings(number: f64) -> impl Iterator<Item = f64> {
    (0..8).filter_map(move |decimals| format!("{number:.decimals$e}").parse().ok())
}

fn check_rate(name: &'static str, rate: f64) -> Result<(), Error> {
    if rate > 0.0 && rate.is_finite() { Ok(()) } else { Err(Error::BadRate { name, rate }) }
}
