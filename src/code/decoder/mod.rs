//! Decoders of a canonical code, which are what a bound on the lengths buys.
//!
//! A [`Method`] is one of the three ways to find the next symbol, and knows the work that it takes. [`Tables`]
//! gives the size of a table decoder without building it.

mod cost;

pub use cost::{Method, SecondTables, Tables};
