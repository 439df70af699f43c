//! One component for each view of the stage.

pub mod budget;
pub mod check;
pub mod code;
pub mod coins;
pub mod decomposition;
pub mod export;
pub mod lesson;
pub mod packaging;
pub mod practice;
pub mod props;
pub mod run_forest;
pub mod side_panel;
pub mod switch;
pub mod tradeoffs;
