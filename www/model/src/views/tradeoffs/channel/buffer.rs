//! A buffer that gets one symbol in each tick and loses a fixed number of digits, and the code that overflows it least.

use bounded_huffman::channel::LengthShares;
use bounded_huffman::{Error, Penalty, Settings, least_overflow, needed_length_for};
use serde::{Deserialize, Serialize};

use super::rivals::{Best, Rivals};
use super::traffic::{Backlog, SHOWN_SYMBOLS};
use super::{Channel, Handle};
use crate::problem::solving::{Query, Study, Summary};
use crate::text::{capitalised, listed, significant, with_grouped_digits};
use crate::views::tradeoffs::csv::{ChartNumbers, number};
use crate::views::tradeoffs::words::{Commentary, change, is_linear};

/// The chance of an overflow for which buffers are sized. The sentences call it one in a million.
pub const RARE: f64 = 1e-6;

/// Asks for the buffer at a channel rate, or with `None` at one that suits the weights.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetBuffer(pub Option<f64>);

#[derive(Serialize, Deserialize)]
pub struct Buffer {
    pub rivals: Rivals,
    /// The digits that the channel takes in each tick.
    pub rate: f64,
}

impl Query for GetBuffer {
    type Answer = Result<Buffer, String>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let rate = |shortest: &LengthShares| self.0.unwrap_or_else(|| suited_rate(&study.summary, shortest));
        let search = |shortest: &LengthShares| match least_overflow(study.problem(), rate(shortest)) {
            Ok(best) => Ok(Some(Best {
                means: means(&best.settings),
                lengths: best.lengths,
                settings: best.settings,
            })),
            Err(Error::BufferGrows { .. }) => Ok(None),
            Err(error) => Err(error),
        };
        let rivals = Rivals::new(study, search).map_err(with_grouped_digits)?;
        Ok(Buffer { rate: rate(&rivals.shortest().shares), rivals })
    }
}

/// The length of the shortest fixed-length code. From this rate on, no buffer is needed.
fn fixed_length(summary: &Summary) -> f64 {
    needed_length_for(summary.radix(), summary.leaves()).max(summary.settings.min_length).max(1).into()
}

/// A round rate that leaves the shortest code some slack, and if possible still needs a buffer.
fn suited_rate(summary: &Summary, shortest: &LengthShares) -> f64 {
    let fixed = fixed_length(summary);
    let above = |parts: f64| ((shortest.mean() * parts + 0.5).floor() + 1.0) / parts;
    [2.0, 10.0, 100.0].map(above).into_iter().find(|&rate| rate < fixed).unwrap_or(fixed)
}

fn means(settings: &Settings) -> String {
    match (&settings.penalty, settings.max_length) {
        (Penalty::Exponential { t }, _) => {
            format!("the exponential penalty with {{t}} = {}", significant(*t, 8))
        }
        (Penalty::Linear, Some(max)) => format!("the linear penalty and {{lmax}} = {max}"),
        _ => "a penalty on each digit past the channel’s rate".into(),
    }
}

impl Buffer {
    /// A code's exponent. It is 0 if its buffer grows for ever, and infinite if nothing is ever left waiting.
    fn exponent(&self, code: &LengthShares) -> f64 {
        code.exponent(self.rate).unwrap_or(0.0)
    }

    /// The powers of ten by which a code's bound on the chance of an overflow falls for each digit of buffer.
    pub fn decades_per_digit(&self, code: &LengthShares) -> f64 {
        self.exponent(code) * f64::from(code.radix()).log10()
    }

    /// A bound on the chance that more than `size` digits are left waiting.
    pub fn chance(&self, code: &LengthShares, size: f64) -> f64 {
        match self.decades_per_digit(code) {
            f64::INFINITY => 0.0,
            decades => 10f64.powf(-decades * size),
        }
    }

    /// The whole digits of buffer that make an overflow [`RARE`]. It is infinite if none do.
    pub fn size_needed(&self, code: &LengthShares) -> f64 {
        (-RARE.log10() / self.decades_per_digit(code)).ceil()
    }

    /// The sizes that can be read off the curves: even steps from 0 to past what the shortest code needs.
    pub fn stops(&self) -> Vec<f64> {
        const STEPS: f64 = 20.0;
        let needed = Some(self.size_needed(&self.rivals.shortest().shares)).filter(|size| size.is_normal());
        let reach = 1.25 * needed.unwrap_or(8.0);
        let step = (reach / STEPS).ceil();
        (0..=(reach / step).ceil() as u32).map(|steps| f64::from(steps) * step).collect()
    }

    /// The values at one size, as plain text.
    pub fn reading(&self, size: f64) -> String {
        let codes = self.rivals.codes.iter();
        let chances =
            codes.map(|rival| format!("{} {}", rival.name, significant(self.chance(&rival.shares, size), 2)));
        format!(
            "A buffer of {} overflows with a chance of at most: {}.",
            self.digits(size),
            listed(chances.collect())
        )
    }

    fn digits(&self, count: f64) -> String {
        self.rivals.summary.mean_digits(count, 6)
    }

    /// "a buffer of 9 bits", "no buffer".
    fn need(&self, code: &LengthShares) -> String {
        match self.size_needed(code) {
            0.0 => "no buffer".into(),
            f64::INFINITY => "an endless buffer".into(),
            size => format!("a buffer of {}", self.digits(size)),
        }
    }
}

impl Channel for Buffer {
    fn rivals(&self) -> &Rivals {
        &self.rivals
    }

    fn introduction(&self) -> String {
        format!(
            "One symbol arrives in each tick, and the channel takes a fixed number of {}s. The rest wait in a buffer, which a \
             run of long codewords can overflow. The chance of that is at most {{{}^−t·s}} for a buffer of size {{s}}, where {{t}} is the code’s exponent.",
            self.rivals.summary.digit_name(),
            self.rivals.summary.radix()
        )
    }

    fn handle(&self) -> Handle {
        let mean = self.rivals.shortest().shares.mean();
        let fixed = fixed_length(&self.rivals.summary);
        Handle {
            name: "Channel rate",
            value: self.rate,
            least: (((mean / Handle::STEP + 1e-6).floor() + 1.0) / Handle::STEP.recip()).min(fixed),
            most: fixed + 0.5,
            reading: format!("{} a tick", self.digits(self.rate)),
        }
    }

    fn verdict(&self) -> String {
        let shortest = &self.rivals.shortest().shares;
        let name = self.rivals.shortest_name();
        let subject = capitalised(name);
        let need = self.need(shortest);
        let Some(best) = self.rivals.better().map(|best| &best.shares) else {
            return match self.exponent(shortest) {
                0.0 => format!(
                    "The buffer {{*grows for ever}} under every code: even {name} averages {}. Raise the rate above that.",
                    self.rivals.summary.mean_digits(shortest.mean(), 4)
                ),
                f64::INFINITY => {
                    format!(
                        "{subject} is {{*already the best}}: it sends no codeword longer than the rate, so nothing waits."
                    )
                }
                _ => format!(
                    "{subject} is {{*already the best}} at this rate. With {need}, at most one tick in a million overflows."
                ),
            };
        };
        match self.size_needed(best) {
            0.0 => format!(
                "The best code {{*cannot overflow}}, since it sends no codeword longer than the rate. {subject} needs {need} \
                 to be sure of one overflow in a million ticks at most."
            ),
            size if size == self.size_needed(shortest) => format!(
                "The best code {{*gains little}} on {name}: with {need}, at most one tick in a million overflows under either."
            ),
            _ => format!(
                "With {{*{}}}, at most one tick in a million overflows under the best code. {subject} needs {} for that promise.",
                self.need(best),
                self.digits(self.size_needed(shortest))
            ),
        }
    }

    fn merits(&self, code: &LengthShares) -> [(String, String); 2] {
        let size = match self.size_needed(code) {
            0.0 => "none".into(),
            f64::INFINITY => "endless".into(),
            size => self.digits(size),
        };
        let exponent = code.exponent(self.rate).map_or("none".into(), |exponent| significant(exponent, 4));
        [("Exponent".into(), exponent), ("Buffer".into(), size)]
    }

    fn backlog(&self) -> Backlog {
        Backlog::of_buffer(&self.rivals, self.rate, SHOWN_SYMBOLS)
    }
}

impl Commentary for Buffer {
    /// What the problem's own penalty costs and gains.
    fn takeaway(&self) -> String {
        let rivals = &self.rivals;
        let shortest = &rivals.shortest().shares;
        let own = &rivals.own().shares;
        let name = rivals.shortest_name();
        let rate = self.digits(self.rate);
        if is_linear(&rivals.summary) || own == shortest {
            return format!("Your code is {name}, which needs {} at {rate} a tick.", self.need(shortest));
        }
        format!(
            "Your code is {} than {name}. At {rate} a tick it needs {{*{}}}, against {}.",
            change(own.mean(), shortest.mean(), "longer", "shorter"),
            self.need(own),
            self.need(shortest).trim_start_matches("a buffer of ")
        )
    }

    fn notes(&self) -> Vec<String> {
        vec!["Each line is an upper bound. Buffers are sized for one overflow in a million ticks.".into()]
    }
}

impl ChartNumbers for Buffer {
    fn headings(&self) -> Vec<&'static str> {
        vec!["code", "channel_rate", "buffer_digits", "overflow_bound"]
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let mut rows = Vec::new();
        for rival in &self.rivals.codes {
            for size in self.stops() {
                let chance = number(self.chance(&rival.shares, size));
                rows.push(vec![rival.name.to_lowercase(), number(self.rate), number(size), chance]);
            }
        }
        rows
    }
}
