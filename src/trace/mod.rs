//! What Package-Merge did, round by round, for drawing it, teaching it or checking a run by hand.
//!
//! A [`SolvedGrid`] is a solved problem with its grid of nodes, and a [`Trace`] is one run on that grid,
//! on a part of it, or on any coins. Traces are recorded from the solver's own loop.
//!
//! ```
//! use bounded_huffman::trace::SolvedGrid;
//! use bounded_huffman::{Penalty, Problem, Weights};
//!
//! // The paper's Figure 1.
//! let weights = Weights::from_counts(&[40, 20, 14, 10, 8, 5, 3])?;
//! let problem = Problem::new(weights).radix(3).max_length(4).penalty(Penalty::ExcessQuadratic);
//! let trace = SolvedGrid::new(&problem)?.trace()?;
//!
//! // The list of level 3 holds two packages from level 4.
//! let round = &trace.rounds()[1];
//! let list: Vec<f64> = (0..round.items()).map(|item| trace.weight(1, item..item + 1)).collect();
//! assert_eq!(list, [9.0, 15.0, 24.0, 30.0, 42.0, 60.0, 80.0, 120.0, 220.0]);
//! assert_eq!(trace.weight_of(&trace.chosen_coins()), 60.0);
//! # Ok::<(), bounded_huffman::Error>(())
//! ```

mod coins;
mod record;
mod solved_grid;

pub use crate::solver::round::Round;
pub use coins::CoinRange;
pub use record::Trace;
pub use solved_grid::SolvedGrid;
