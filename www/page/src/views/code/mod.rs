//! The Code view.

mod figures;
mod groups;
mod latest;
mod message;
mod props;
mod table;
mod tree;
mod tree_drawing;
mod tree_tools;
mod view;

pub use view::CodeView;
