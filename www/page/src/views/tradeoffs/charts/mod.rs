//! The drawing of each chart, made from the answer to one query.

mod bounds;
mod curve;
mod fringes;
mod ideals;
mod maxima;
mod repairs;
#[cfg(test)]
mod tests;
mod windows;
