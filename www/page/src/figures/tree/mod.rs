//! The code tree, with its zoom and its folds.

mod drawing;
mod props;
mod tools;
mod view;

pub use props::{CodeProps, on_mouse_leave, use_code_props, use_solved_state};
pub use view::TreeView;
