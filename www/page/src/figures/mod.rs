//! The components that draw the model's figures. Like the model's, they know no view.
//!
//! [`grid`], [`forest`], [`tree`], [`by_hand`] and [`decoder`] each show the model's folder of that name, and
//! a `level_handle` moves a line across one of them. A view sets them
//! beside the [`player`] that steps through a run, the [`narration`] of a step, or the [`gauge`] of a selection.
//! The [`picture_switch`] is for a stage with room for only one of them, and [`on_stage`] lists them for export.

pub mod by_hand;
pub mod decoder;
pub mod forest;
pub mod gauge;
pub mod grid;
mod level_handle;
pub mod narration;
pub mod on_stage;
pub mod picture_switch;
pub mod player;
pub mod tree;
