//! One component for each view of the stage.

mod budget;
mod check;
mod code;
mod coins;
mod decomposition;
mod packaging;
mod practice;
mod props;
mod run_forest;
mod switch;
mod tradeoffs;

pub use check::ColumnVerdict;
pub use decomposition::panels;
pub use practice::PackagesExercise;
pub use props::{PageProps, ViewProps};
pub use run_forest::RunForest;
pub use switch::{guide_beside, stage_of};
