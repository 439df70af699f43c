//! The pieces of the stage: the grid, the forest, the narration and the player.

mod bar_drag;
mod bar_fields;
mod bar_handles;
mod bar_steps;
mod forest;
mod gauge;
mod grid;
mod grid_cells;
mod grid_drawing;
mod grid_handle;
mod grid_margins;
mod grid_tools;
mod narration;
mod player;

pub use bar_fields::CanReweigh;
pub use forest::{ForestPicture, ForestView, amount_derivation, still_forest, use_forest};
pub use gauge::gauge;
pub use grid::GridView;
pub use grid_drawing::still_grid;
pub use grid_handle::{GridHandle, use_grid};
pub use grid_tools::legend as grid_legend;
pub use narration::{Narration, Procedure, pseudo_code};
pub use player::{Player, StepRange, play_next_player};
