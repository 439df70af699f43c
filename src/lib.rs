//! Optimal prefix codes with bounded lengths, for any radix and any convex penalty.
//!
//! For a codec, one call turns counts into lengths, and another turns those into codewords:
//!
//! ```
//! use bounded_huffman::{BitOrder, code_lengths, codewords};
//!
//! let lengths = code_lengths(&[14u32, 10, 0, 7, 5, 1, 1], 3)?;
//! assert_eq!(lengths, [2, 2, 0, 3, 3, 3, 3]);
//! assert_eq!(codewords(&lengths, BitOrder::MsbFirst)?, [0b00, 0b01, 0, 0b100, 0b101, 0b110, 0b111]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`code_lengths_into`] and [`codewords_into`] do so without allocating, and `examples/gzip.rs` writes a whole file.
//!
//! For any other radix, bounds or penalty, there is [`solve`].
//! It is M. B. Baer's D-ary Package-Merge ("D-ary Bounded-Length Huffman Coding", 2007).
//! Arithmetic is exact wherever 128 bits hold it, so ties fall as the paper says: the code is
//! monotonic, and the lowest of the optimal ones.
//!
//! ```
//! use bounded_huffman::{Problem, Weights, solve};
//!
//! let weights = Weights::from_counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1])?;
//! let solution = solve(&Problem::new(weights).max_length(6))?;
//! assert_eq!(solution.lengths(), [2, 2, 3, 3, 3, 4, 5, 6, 6].map(Some));
//! assert_eq!(solution.cost(), 252.0);
//! # Ok::<(), bounded_huffman::Error>(())
//! ```
//!
//! [`least_delay`] and [`least_overflow`] find the penalty, and the code, that best suit a queue or a buffer.

pub mod channel;
pub mod code;
mod escapes;
pub mod export;
pub mod input;
#[cfg(feature = "js")]
mod js;
pub mod limits;
pub mod phrase;
pub mod settings_text;
mod solver;
mod text;
pub mod trace;
pub mod tradeoffs;

pub use channel::{LeastDelay, LeastOverflow, least_delay, least_overflow};
pub use code::integers::{BitOrder, codewords, codewords_into};
pub use code::own::{OwnCode, Verdict, check};
pub use solver::arithmetic::{Number, ParseNumberError, Width};
pub use solver::codec::{Frequency, LengthsBuffer, Scratch, code_lengths, code_lengths_into};
pub use solver::error::{Error, ErrorKind};
pub use solver::fringe::{Window, fringe_windows};
pub use solver::linear_space::{Call, Decomposition, Parts, decompose};
pub use solver::problem::{
    Bounds, CostFunction, Digits, DigitsError, Penalty, Problem, Settings, Weights, Zeros, needed_length_for,
};
pub use solver::solution::Solution;
pub use solver::{coin_collector, solve, solve_linear_space, solve_plain};
