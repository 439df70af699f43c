//! The drawing of each chart, made from the answer to one query.

mod bounds;
mod curves;
mod ideals;
mod repairs;
#[cfg(test)]
mod tests;
mod windows;
