//! The coin table.

mod editor;
mod guide;
mod play;
mod table;
mod view;

pub use guide::coins_guide;
pub use view::CoinsView;
