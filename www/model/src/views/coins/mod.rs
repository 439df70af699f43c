//! The coin table, at which a person tries the Coin Collector's problem by hand.

mod attempt;
#[cfg(test)]
mod tests;

pub use attempt::Attempt;
