//! The Decomposition view.
//!
//! `view` plays the algorithm on the grid. [`panels`] has what stands under the grid, which the lesson shows too.

pub mod panels;
mod view;

pub use view::DecompositionView;
