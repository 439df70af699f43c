//! Symbols that arrive at random and queue for the channel, and the code that delays them least.

use bounded_huffman::channel::{LengthShares, Mix};
use bounded_huffman::{Error, least_delay};
use serde::{Deserialize, Serialize};

use super::rivals::{Best, Rivals};
use super::traffic::{Backlog, SHOWN_SYMBOLS};
use super::{Channel, Handle};
use crate::problem::solving::{Query, Study};
use crate::text::{capitalised, listed, percent, significant, with_grouped_digits};
use crate::views::tradeoffs::csv::{ChartNumbers, number};
use crate::views::tradeoffs::words::{Commentary, change, excess, is_linear, percentage};

/// Most gains are greatest near this load. On an idle channel, and on a full one, only the mean length counts.
const USUAL_LOAD: f64 = 0.7;

/// Asks for the queue at a load, or with `None` at the usual one.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetQueue(pub Option<f64>);

#[derive(Serialize, Deserialize)]
pub struct Queue {
    pub rivals: Rivals,
    /// The share of the time for which the shortest code keeps the channel busy.
    pub load: f64,
}

impl Query for GetQueue {
    type Answer = Result<Queue, String>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        // A link may hold a load so near 0 or 1 that floating point cannot tell it from there.
        let load = self.0.unwrap_or(USUAL_LOAD).clamp(1e-6, 1.0 - 1e-6);
        let search = |shortest: &LengthShares| -> Result<_, Error> {
            let best = least_delay(study.problem(), arrival_rate(shortest, load))?;
            let means = format!("the penalty {}", formula(best.mix));
            Ok(Some(Best { lengths: best.lengths, settings: best.settings, means }))
        };
        Ok(Queue { rivals: Rivals::new(study, search).map_err(with_grouped_digits)?, load })
    }
}

/// A lone symbol may take no digits, and then no rate gives it a load.
fn arrival_rate(shortest: &LengthShares, load: f64) -> f64 {
    load / shortest.mean().max(1.0)
}

fn formula(Mix { linear, square }: Mix) -> String {
    let times = |factor: u64| if factor == 1 { String::new() } else { format!("{factor}·") };
    format!("{}{{l}} + {}{{l}}²", times(linear), times(square))
}

impl Queue {
    /// The loads that can be read off the curves.
    pub fn stops() -> impl Iterator<Item = f64> {
        (1..20).map(|twentieths| f64::from(twentieths) / 20.0)
    }

    /// A code's mean delay in ticks at any load. It is infinite if its queue grows for ever.
    pub fn delay(&self, code: &LengthShares, load: f64) -> f64 {
        code.delay(self.arrival_rate(load)).unwrap_or(f64::INFINITY)
    }

    /// Loads from 0 up with a code's delay at each, until that delay reaches `ceiling`.
    pub fn curve(&self, code: &LengthShares, ceiling: f64) -> Vec<(f64, f64)> {
        const STEPS: u32 = 24;
        // This is the formula for the delay, solved for the arrival rate.
        let wait = (ceiling - code.mean()).max(0.0);
        let last =
            (2.0 * wait / (code.mean_square() + 2.0 * code.mean() * wait) / self.arrival_rate(1.0)).min(1.0);
        // The steps shrink towards the end, where the curve bends.
        let load = |step: u32| last * (1.0 - (1.0 - f64::from(step) / f64::from(STEPS)).powi(2));
        (0..=STEPS).map(load).map(|load| (load, self.delay(code, load))).collect()
    }

    /// The values at one load, as plain text.
    pub fn reading(&self, load: f64) -> String {
        let codes = self.rivals.codes.iter();
        let delays = codes.map(|rival| format!("{} {}", rival.name, ticks(self.delay(&rival.shares, load))));
        format!("Mean delay at a load of {}: {}.", percent(load, 3), listed(delays.collect()))
    }

    pub(super) fn arrival_rate(&self, load: f64) -> f64 {
        arrival_rate(&self.rivals.shortest().shares, load)
    }
}

fn ticks(delay: f64) -> String {
    match significant(delay, 4) {
        _ if delay.is_infinite() => "unbounded".into(),
        count if count == "1" => "1 tick".into(),
        count => format!("{count} ticks"),
    }
}

impl Channel for Queue {
    fn rivals(&self) -> &Rivals {
        &self.rivals
    }

    fn introduction(&self) -> String {
        format!(
            "Symbols arrive at random, and queue for a channel that sends one {} in each tick. A long codeword holds up all \
             that wait behind it. The load is the share of the time for which {} keeps the channel busy.",
            self.rivals.summary.digit_name(),
            self.rivals.shortest_name()
        )
    }

    fn handle(&self) -> Handle {
        let reading = format!(
            "{}, or {} symbols a tick",
            percent(self.load, 6),
            significant(self.arrival_rate(self.load), 3)
        );
        Handle { name: "Load", value: self.load, least: Handle::STEP, most: 1.0 - Handle::STEP, reading }
    }

    fn verdict(&self) -> String {
        let shortest = &self.rivals.shortest().shares;
        let name = self.rivals.shortest_name();
        let delay = self.delay(shortest, self.load);
        let Some(best) = self.rivals.better() else {
            return format!(
                "{} is {{*already the best}} at this load: no other has a mean delay under its {}.",
                capitalised(name),
                ticks(delay)
            );
        };
        let least = self.delay(&best.shares, self.load);
        let price = match excess(best.shares.mean(), shortest.mean()) {
            0.0 => "no".into(),
            share => percentage(share),
        };
        format!(
            "The best code has {{*{} less delay}} than {name}, with codewords that are {price} longer on average.",
            percentage(1.0 - least / delay)
        )
    }

    fn merits(&self, code: &LengthShares) -> [(String, String); 2] {
        [
            ("Mean of {l}²".into(), significant(code.mean_square(), 4)),
            ("Mean delay".into(), ticks(self.delay(code, self.load))),
        ]
    }

    fn backlog(&self) -> Backlog {
        Backlog::of_queue(&self.rivals, self.arrival_rate(self.load), SHOWN_SYMBOLS)
    }
}

impl Commentary for Queue {
    /// What the problem's own penalty costs and gains.
    fn takeaway(&self) -> String {
        let rivals = &self.rivals;
        let shortest = &rivals.shortest().shares;
        let own = &rivals.own().shares;
        let name = rivals.shortest_name();
        let load = percent(self.load, 3);
        let delay = self.delay(shortest, self.load);
        if is_linear(&rivals.summary) || own == shortest {
            return format!("Your code is {name}, whose mean delay is {} at a load of {load}.", ticks(delay));
        }
        let price = change(own.mean(), shortest.mean(), "longer", "shorter");
        let gain = match self.delay(own, self.load) {
            f64::INFINITY => "a queue that grows for ever".into(),
            own => format!("{} delay", change(own, delay, "more", "less")),
        };
        format!("Your code is {price} than {name}, and has {{*{gain}}} at a load of {load}.")
    }

    fn notes(&self) -> Vec<String> {
        let fixed = self.rivals.better().map(|_| format!("“Best” is the best at {}.", percent(self.load, 3)));
        ["A delay runs from a symbol’s arrival until it is sent.".into()].into_iter().chain(fixed).collect()
    }
}

impl ChartNumbers for Queue {
    fn headings(&self) -> Vec<&'static str> {
        vec!["code", "load", "arrival_rate", "mean_delay"]
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let mut loads: Vec<f64> = Self::stops().chain([self.load]).collect();
        loads.sort_by(f64::total_cmp);
        loads.dedup();
        let mut rows = Vec::new();
        for rival in &self.rivals.codes {
            for &load in &loads {
                let delay = number(self.delay(&rival.shares, load));
                rows.push(vec![
                    rival.name.to_lowercase(),
                    number(load),
                    number(self.arrival_rate(load)),
                    delay,
                ]);
            }
        }
        rows
    }
}
