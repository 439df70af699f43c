//! Seeded weights for the benchmarks, all shuffled.

use bounded_huffman::{Problem, Weights};

fn shuffled<T>(symbols: usize, weight: impl Fn(f64) -> T) -> Vec<T> {
    let mut weights: Vec<T> = (1..=symbols).map(|rank| weight(rank as f64)).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut weights);
    weights
}

/// Zipf counts with exponent 1.2. The rarest is 10 at any size, so most have equals, as in a word list.
pub fn zipf(symbols: usize) -> Vec<u64> {
    shuffled(symbols, |rank| (10.0 * (symbols as f64 / rank).powf(1.2)) as u64)
}

/// Zipf counts with exponent 1.2, scaled until no two are equal.
pub fn distinct(symbols: usize) -> Vec<u64> {
    shuffled(symbols, |rank| (symbols as f64 * (symbols as f64 / rank).powf(1.2)) as u64)
}

/// Zipf weights with exponent 1.2, as decimals of 17 digits, which need 128-bit arithmetic.
pub fn decimals(symbols: usize) -> Problem {
    Problem::new(Weights::new(shuffled(symbols, |rank| rank.powf(-1.2))).unwrap())
}

/// Floats spread evenly over a factor of 2^`depth`, whose code is deeper than `depth`.
pub fn deep(symbols: usize, depth: u32) -> Problem {
    let weight = |rank: f64| (f64::from(depth) * (0.5 - rank / symbols as f64)).exp2();
    Problem::new(Weights::new(shuffled(symbols, weight)).unwrap())
}

pub fn problem(counts: &[u64]) -> Problem {
    Problem::new(Weights::from_counts(counts).unwrap())
}

/// Whether the command line selects this part: `cargo bench -- scaling` runs only that one.
pub fn is_selected(part: &str) -> bool {
    let names: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    names.is_empty() || names.iter().any(|name| name == part)
}
