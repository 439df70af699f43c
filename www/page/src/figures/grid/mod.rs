//! The grid of nodes, with the bars above it by which a weight is changed.
//!
//! `handle` holds the state that the grid shares with its neighbours, and `view` is the component. `drawing` and
//! `margins` make its SVG, which is also printed. `bars` lays sliders over that SVG.

mod bars;
mod drawing;
mod handle;
mod margins;
mod view;

pub use bars::CanReweigh;
pub use drawing::still_grid;
pub use handle::{GridHandle, use_grid};
pub use view::{GridView, legend};
