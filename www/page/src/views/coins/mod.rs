//! The coin table.
//!
//! `view` shows either the `editor` of the coins or the table in `play`, and `guide` stands beside it.

mod editor;
mod guide;
mod play;
mod view;

pub use guide::coins_guide;
pub use view::CoinsView;
