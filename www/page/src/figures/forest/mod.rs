//! The forest: a whole run in one picture.
//!
//! `view` is the component, with its switch and zoom. `amount` fills the first step, at which the forest is still
//! empty.

mod amount;
mod view;

pub use amount::amount_derivation;
pub use view::{ForestPicture, ForestView, use_forest};
