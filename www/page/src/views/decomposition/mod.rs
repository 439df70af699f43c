//! The Decomposition view.

mod panels;
mod view;

pub use view::DecompositionView;
