//! The grid of nodes, with the bars above it by which a weight is changed.

mod bar_drag;
mod bar_fields;
mod bar_handles;
mod bar_steps;
mod cells;
mod drawing;
mod handle;
mod margins;
mod tools;
mod view;

pub use bar_fields::CanReweigh;
pub use drawing::still_grid;
pub use handle::{GridHandle, use_grid};
pub use tools::legend;
pub use view::GridView;
