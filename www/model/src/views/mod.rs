//! What each view asks of the problem, and says about the answer. A view is made of figures.
//!
//! [`screen`] decides which of them the page shows.

pub mod budget;
pub mod check;
pub mod code;
pub mod coins;
pub mod decomposition;
pub mod export;
pub mod lesson;
pub mod practice;
pub mod screen;
pub mod side_panel;
pub mod tradeoffs;
