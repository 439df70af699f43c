//! The Decomposition view.

pub mod panels;
mod view;

pub use view::DecompositionView;
