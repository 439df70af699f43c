//! The forest: a whole run in one picture.
//!
//! `view` is the component, with its switch and zoom, and `drawing` makes its SVG, which is also printed.
//! `amount` fills the first step, at which the forest is still empty.

mod amount;
mod drawing;
mod view;

pub use amount::amount_derivation;
pub use drawing::{ForestPicture, still_forest};
pub use view::{ForestView, use_forest};
