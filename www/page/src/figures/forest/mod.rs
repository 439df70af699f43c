//! The forest: a whole run in one picture, with its switch and zoom.

mod amount;
mod handle;
mod items;
mod margins;
mod picture;
mod scene;
mod tools;
mod view;

pub use amount::amount_derivation;
pub use handle::use_forest;
pub use picture::{ForestPicture, still_forest};
pub use view::ForestView;
