//! One component for each view of the stage.

mod budget;
mod code;
mod coins;
mod decomposition;
mod packaging;
mod practice;
mod props;
mod run_forest;
mod switch;
mod tradeoffs;

#[expect(unused_imports, reason = "it is for the lesson")]
pub use practice::PackagesExercise;
pub use props::PageProps;
pub use switch::{guide_beside, stage_of};
