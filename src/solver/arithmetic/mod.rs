//! The numbers that the solver computes with.
//!
//! Ties decide which of several optimal codes is found, and floating point breaks them: it has 0.1 + 0.7 < 0.8.
//! So a weight goes through three forms, each exact for as long as 128 bits allow:
//!
//! 1. A [`Number`] is one value as it was written: a count, a decimal or a fraction.
//! 2. [`Multiples`] are a list of numbers as whole multiples of one unit, which add and compare as integers.
//! 3. A [`Mass`] is the machine type in which one run adds up weights.
//!
//! Widths are powers of D that soon leave every machine type, so a [`Width`] is kept as base-D digits.

mod mass;
mod multiples;
mod number;
mod width;

pub(crate) use mass::Mass;
pub(crate) use multiples::{Multiples, signed_multiples, whole_multiples};
pub use number::{Number, ParseNumberError};
pub(crate) use number::{Ratio, gcd};
pub use width::Width;
