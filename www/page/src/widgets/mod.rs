//! Small pieces that every view uses.

mod dialog;
mod explorer;
mod icon;
mod listen;
mod motion;
mod prose;
mod select;
mod shared;
mod size;
mod stepper;
pub mod svg;
mod tip;

pub use dialog::Dialog;
pub use explorer::Explorer;
pub use icon::{Icon, icon_button};
pub use listen::{on_keys, use_listener, use_shortcuts};
pub use motion::use_motion;
pub use prose::{prose, term_in_svg, typeset};
pub use select::{Select, named_options};
pub use shared::shared_callback;
pub use size::use_size;
pub use stepper::stepper;
pub use tip::Tip;
