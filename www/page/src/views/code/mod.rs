//! The Code view.
//!
//! `view` sets the statistics and the tree above the `table` of codewords and the boxes for a `message`.
//! `props` is what they share, so that a symbol lights up in all of them.

mod message;
mod props;
mod table;
mod view;

pub use message::KeptMessage;
pub use view::CodeView;
