//! A code of one's own, checked: the verdict in words, and its staircase over the best one.

mod judgement;
mod names;
mod overlay;
mod overview;
mod overview_layout;
mod query;
mod samples;
#[cfg(test)]
mod tests;
mod words;

pub use judgement::{Judgement, Standing};
pub use overlay::Overlay;
pub use overview::{Overview, Strip};
pub use overview_layout::OverviewLayout;
pub(crate) use query::has_no_weights;
pub use query::{GetJudgement, Outcome};
pub use samples::SAMPLES;
