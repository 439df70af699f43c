//! M. B. Baer, "D-ary Bounded-Length Huffman Coding" (ISIT 2007), in the paper's notation.
//!
//! A [`Problem`](problem::Problem) becomes a [`Grid`](grid::Grid) of nodes, [`sweep`] runs
//! Package-Merge on it, and the lightest [`Nodeset`](nodeset::Nodeset) gives the lengths.

pub mod coin_collector;
pub(crate) mod comparison;
pub(crate) mod decomposition;
pub(crate) mod digits;
pub(crate) mod error;
pub(crate) mod fringe;
pub(crate) mod grid;
pub(crate) mod instance;
pub(crate) mod lengths;
pub(crate) mod mass;
pub(crate) mod method;
pub(crate) mod nodeset;
pub(crate) mod number;
pub(crate) mod pattern;
pub(crate) mod penalty;
pub(crate) mod problem;
pub(crate) mod round;
pub(crate) mod run;
pub(crate) mod solution;
pub(crate) mod solve;
pub(crate) mod sort;
pub(crate) mod sweep;
pub(crate) mod tuned;
pub(crate) mod values;
pub(crate) mod weights;
pub(crate) mod width;
