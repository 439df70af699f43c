//! One seeded run of symbols, and the backlog that it leaves under each code.

use bounded_huffman::channel::LengthShares;
use fastrand::Rng;

use super::rivals::{Rival, Rivals};
use crate::text::{listed, significant};
use crate::views::tradeoffs::csv::{ChartNumbers, number};
use crate::views::tradeoffs::words::Commentary;

const SEED: u64 = 7;
/// The symbols in a run that is drawn.
pub(super) const SHOWN_SYMBOLS: usize = 80;

/// The digits that wait in front of the channel, over one run of symbols.
pub struct Backlog {
    /// What one digit is called.
    pub digit_name: &'static str,
    /// The time at which each symbol arrives, in ticks.
    pub arrivals: Vec<f64>,
    /// Each code, with the digits that wait under it just after each arrival.
    pub levels: Vec<(Rival, Vec<f64>)>,
    /// Whether the channel sends between arrivals, one digit in a tick. Otherwise it takes its digits at each arrival.
    drains: bool,
}

impl Backlog {
    /// Symbols arrive at random, `arrival_rate` in a tick on average.
    pub(super) fn of_queue(rivals: &Rivals, arrival_rate: f64, symbols: usize) -> Self {
        let mut random = Rng::with_seed(SEED);
        let ranks = quantiles(&mut random, symbols);
        let pauses: Vec<f64> =
            quantiles(&mut random, symbols).iter().map(|share| -share.ln() / arrival_rate).collect();
        let arrivals = running(pauses.iter(), |time, pause| time + pause);
        let levels = |rival: &Rival| {
            let arrive = |level: f64, (pause, &rank): (&f64, _)| {
                (level - pause).max(0.0) + length_at(&rival.shares, rank)
            };
            (rival.clone(), running(pauses.iter().zip(&ranks), arrive))
        };
        let levels = rivals.codes.iter().map(levels).collect();
        Self { digit_name: rivals.summary.digit_name(), arrivals, levels, drains: true }
    }

    /// One symbol arrives in each tick, and the channel takes `channel_rate` digits.
    pub(super) fn of_buffer(rivals: &Rivals, channel_rate: f64, symbols: usize) -> Self {
        let ranks = quantiles(&mut Rng::with_seed(SEED), symbols);
        let levels = |rival: &Rival| {
            let arrive = |level: f64, &rank| (level + length_at(&rival.shares, rank) - channel_rate).max(0.0);
            (rival.clone(), running(ranks.iter(), arrive))
        };
        let arrivals = (0..symbols).map(|tick| tick as f64).collect();
        let levels = rivals.codes.iter().map(levels).collect();
        Self { digit_name: rivals.summary.digit_name(), arrivals, levels, drains: false }
    }

    /// The time at which the picture ends, which is one mean pause after the last arrival.
    pub fn end(&self) -> f64 {
        let last = self.arrivals.last().copied().unwrap_or(0.0);
        last + if self.drains { last / self.arrivals.len() as f64 } else { 1.0 }
    }

    /// The time from one symbol's arrival to that of the next.
    pub fn span(&self, symbol: usize) -> (f64, f64) {
        (self.arrivals[symbol], self.arrivals.get(symbol + 1).copied().unwrap_or(self.end()))
    }

    /// The corners of one code's backlog against time.
    pub fn outline(&self, levels: &[f64]) -> Vec<(f64, f64)> {
        let mut corners = vec![(0.0, 0.0), (self.arrivals[0], 0.0)];
        for (symbol, &level) in levels.iter().enumerate() {
            let (from, to) = self.span(symbol);
            let sent = if self.drains { level.min(to - from) } else { 0.0 };
            corners.extend([(from, level), (from + sent, level - sent), (to, level - sent)]);
        }
        corners.dedup();
        corners
    }

    /// The values just after one arrival, as plain text.
    pub fn reading(&self, symbol: usize) -> String {
        let time = significant(self.arrivals[symbol], 4);
        format!(
            "Symbol {}, at tick {time}. The {}s waiting: {}.",
            symbol + 1,
            self.digit_name,
            self.each(|levels| levels[symbol])
        )
    }

    /// "Huffman 21 and Best 14".
    fn each(&self, value: impl Fn(&[f64]) -> f64) -> String {
        let named =
            |(rival, levels): &(Rival, Vec<f64>)| format!("{} {}", rival.name, significant(value(levels), 3));
        listed(self.levels.iter().map(named).collect())
    }
}

impl Commentary for Backlog {
    fn takeaway(&self) -> String {
        let peak = |levels: &[f64]| levels.iter().copied().fold(0.0, f64::max);
        format!("The most {}s that wait in this run: {}.", self.digit_name, self.each(peak))
    }

    fn notes(&self) -> Vec<String> {
        vec![format!("The same {} symbols go through each code, as a sample.", self.arrivals.len())]
    }
}

impl ChartNumbers for Backlog {
    fn headings(&self) -> Vec<&'static str> {
        vec!["code", "symbol", "tick", "digits_waiting"]
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let mut rows = Vec::new();
        for (rival, levels) in &self.levels {
            for (symbol, (&time, &level)) in self.arrivals.iter().zip(levels).enumerate() {
                rows.push(vec![
                    rival.name.to_lowercase(),
                    (symbol + 1).to_string(),
                    number(time),
                    number(level),
                ]);
            }
        }
        rows
    }
}

/// Evenly spaced shares from 0 to 1, shuffled. Unlike independent draws, they give even a short run the right mix of
/// symbols and the right load.
fn quantiles(random: &mut Rng, count: usize) -> Vec<f64> {
    let mut shares: Vec<f64> = (0..count).map(|index| (index as f64 + 0.5) / count as f64).collect();
    // `Rng::shuffle` draws numbers of the machine's width, so a browser would get another run than the tests do.
    for index in 1..count {
        shares.swap(index, random.u32(..=index as u32) as usize);
    }
    shares
}

/// The length of the symbol that lies this far through the weights, from the heaviest on. No code here gives a
/// heavier symbol a longer codeword, so one rank is one symbol in all of them.
fn length_at(code: &LengthShares, rank: f64) -> f64 {
    let mut passed = 0.0;
    let reached = code.shares().iter().find(|(_, share)| {
        passed += share;
        passed > rank
    });
    reached.map_or(code.longest(), |&(length, _)| length).into()
}

/// The value after each step, starting from 0.
fn running<T>(steps: impl Iterator<Item = T>, next: impl Fn(f64, T) -> f64) -> Vec<f64> {
    let advance = |value: &mut f64, step| {
        *value = next(*value, step);
        Some(*value)
    };
    steps.scan(0.0, advance).collect()
}
