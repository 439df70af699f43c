//! From a seed to a problem that is worth doing by hand.
//!
//! Classes share seeds, so a seed has to give the same problem for ever and on every machine.
//! Any change to the shapes, the draws or the screening breaks that promise.

use bounded_huffman::settings_text::Setting;
use bounded_huffman::{Parts, Problem, Weights, decompose, solve};

use crate::job::{Job, Source};

/// Radix, symbols and lmax, taken in turn by successive seeds. Ten ternary symbols need a dummy.
const SHAPES: [(u32, usize, u32); 5] = [(2, 7, 5), (2, 6, 4), (2, 7, 4), (3, 10, 4), (2, 8, 4)];
const HEAVIEST: u64 = 60;

/// A problem with lmin = 1 and the linear penalty.
#[derive(Clone, Debug, PartialEq)]
pub struct Givens {
    /// Heaviest first, and all different.
    pub weights: Vec<u64>,
    pub radix: u32,
    pub max_length: u32,
}

impl Givens {
    pub(crate) fn from_seed(seed: u32) -> Self {
        let (radix, symbols, max_length) = SHAPES[(seed % SHAPES.len() as u32) as usize];
        let mut stream = SplitMix64(seed.into());
        loop {
            let givens = Self { weights: stream.weights(symbols, radix), radix, max_length };
            if givens.is_worth_doing() {
                return givens;
            }
        }
    }

    /// The numbers are small, the limit costs something, and none of the four parts is empty.
    fn is_worth_doing(&self) -> bool {
        let screen = || {
            let free = Problem::new(Weights::from_counts(&self.weights).ok()?).radix(self.radix);
            let bounded = decompose(&free.clone().max_length(self.max_length)).ok()?;
            let Parts { a, b, gamma, delta } = &bounded.root.widths;
            let has_all_parts = [a, b, gamma, delta].iter().all(|width| !width.is_zero());
            Some(has_all_parts && bounded.solution.cost() > solve(&free).ok()?.cost())
        };
        self.weights[0] <= HEAVIEST && screen() == Some(true)
    }

    /// The symbols with their weights.
    pub fn symbols(&self) -> impl Iterator<Item = (char, u64)> {
        ('a'..).zip(self.weights.iter().copied())
    }

    pub fn job(&self) -> Job {
        let lines: Vec<String> = self.symbols().map(|(name, weight)| format!("{name} {weight}")).collect();
        let settings =
            [(Setting::Radix, self.radix.to_string()), (Setting::Max, self.max_length.to_string())];
        Job::new(Source::from(lines.join("\n").as_str()), settings.into_iter().collect())
    }
}

/// Steele, Lea and Flood's generator. A library's stream could change with its next version.
struct SplitMix64(u64);

impl SplitMix64 {
    fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ (mixed >> 31)) % bound
    }

    /// Weights that grow in proportion to themselves, which is what makes a Huffman code deep.
    fn weights(&mut self, symbols: usize, radix: u32) -> Vec<u64> {
        let mut weights = vec![1 + self.below(4)];
        while weights.len() < symbols {
            weights.insert(0, weights[0] + 1 + self.below(2 + weights[0] * 2 / u64::from(radix)));
        }
        weights
    }
}
