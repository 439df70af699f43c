//! The Code view.
//!
//! `view` sets the statistics and the tree above the `table` of codewords.
//! `props` is what they share, so that a symbol lights up in both.

mod props;
mod table;
mod view;

pub use view::CodeView;
