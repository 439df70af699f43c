//! The components that draw the model's figures. Like the model's, they know no view.
//!
//! [`grid`], [`forest`], [`tree`] and [`by_hand`] each show the model's folder of that name. A view sets them
//! beside the [`player`] that steps through a run, the [`narration`] of a step, or the [`gauge`] of a selection.
//! The [`picture_switch`] is for a stage with room for only one of them, and [`on_stage`] lists them for export.

pub mod by_hand;
pub mod forest;
pub mod gauge;
pub mod grid;
pub mod narration;
pub mod on_stage;
pub mod picture_switch;
pub mod player;
pub mod tree;
