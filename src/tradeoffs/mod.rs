//! What a code costs as its bounds vary.
//!
//! Every point of a sweep is what [`solve`](crate::solve) gives under those bounds. A [`Tradeoffs`] sorts
//! the weights once and remembers the codes that it has found, so most points need no solving at all.
//!
//! ```
//! use bounded_huffman::tradeoffs::Tradeoffs;
//! use bounded_huffman::{Problem, Weights};
//!
//! let problem = Problem::new(Weights::from_counts(&[38, 24, 15, 9, 6, 4, 2, 1, 1])?).max_length(6);
//! let sweep = Tradeoffs::new(&problem)?.by_maximum(problem.settings.bounds(), 20, &|_| {});
//! let costs: Vec<f64> = sweep.points.iter().flatten().map(|point| point.cost).collect();
//! assert_eq!(sweep.limits.values, [Some(4), Some(5), Some(6), Some(7), None]);
//! assert_eq!(costs, [261.0, 254.0, 252.0, 251.0, 251.0]);
//! # Ok::<(), bounded_huffman::Error>(())
//! ```

mod limits;
mod memo;
mod solver;
mod sweeps;

pub use limits::{Limits, thinned};
pub use solver::{Point, Tradeoffs};
pub use sweeps::{BoundsSweep, Sweep, WindowSweep};
