//! The Code view.

mod figures;
mod groups;
mod message;
mod props;
mod table;
mod view;

pub use view::CodeView;
