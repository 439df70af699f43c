//! A code of one's own, checked: the verdict in words, and its staircase over the best one.
//!
//! `judgement` reads and checks the code, and `words` says how it stands. `overlay` sets the two staircases side by
//! side. Where they are too large for the grid, `overview` gathers them in strips, which `overview_drawing` draws.
//! `decodability` has the remark on whether a code that is no prefix code can be decoded all the same.

mod decodability;
mod judgement;
mod overlay;
mod overview;
mod overview_drawing;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use judgement::has_no_weights;
pub use judgement::{CheckResult, Checked, Doubt, GetJudgement, Judgement, SAMPLES, Standing};
pub use overlay::{Overlay, SmallOverlay};
pub use overview::Overview;
pub use overview_drawing::OverviewFigure;
