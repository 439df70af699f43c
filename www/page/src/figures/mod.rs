//! The components that draw the model's figures. Like the model's, they know no view.
//!
//! [`grid`], [`forest`], [`tree`] and [`by_hand`] each draw the model's folder of that name. A view sets them
//! beside the [`player`] that steps through a run, the [`narration`] of a step, or the [`gauge`] of a selection.

pub mod by_hand;
pub mod forest;
pub mod gauge;
pub mod grid;
pub mod narration;
pub mod player;
pub mod tree;
