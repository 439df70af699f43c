//! The charts, each made from the answer to one query. None needs a browser.

mod bounds;
mod curve;
mod fringes;
mod ideals;
mod maxima;
mod repairs;
#[cfg(test)]
mod tests;
mod windows;
mod words;
