//! The grid of nodes, with the handles by which a weight or a bound is changed.
//!
//! `handle` holds the state that the grid shares with its neighbours, and `view` is the component. `bars` and
//! `bounds` lay sliders over its drawing.

mod bars;
mod bounds;
mod handle;
mod view;

pub use bars::CanReweigh;
pub use handle::{GridHandle, use_grid};
pub use view::{GridView, legend};
