//! The pieces of the stage: the grid, the list, the narration and the player.

mod grid;
mod grid_cells;
mod grid_handle;
mod grid_layout;
mod grid_margins;
mod grid_tools;
mod list;
mod list_layout;
mod narration;
mod picture;
mod player;
mod pointed;

pub use grid::GridView;
pub use grid_handle::{GridHandle, use_grid};
pub use list::ListView;
pub use list_layout::ListLayout;
pub use narration::{Narration, Procedure, pseudo_code};
pub use picture::{Part, Picture, Tone};
pub use player::{Player, StepRange, play_next_player};
pub use pointed::Pointed;
