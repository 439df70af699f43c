//! The components that draw the model's figures, and the player and the narration that go with them.

pub mod by_hand;
pub mod forest;
pub mod gauge;
pub mod grid;
pub mod narration;
pub mod player;
pub mod tree;
