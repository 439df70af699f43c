//! Reads and solves a job, and answers queries about it. [`super`] explains the names.

mod dataset;
mod failure;
mod interpretation;
mod order;
mod query;
mod report;
mod status;
mod study;
mod summary;
#[cfg(test)]
mod tests;

pub use dataset::Dataset;
pub(crate) use dataset::{Sweeper, label};
pub use failure::Failure;
pub use interpretation::Interpretation;
pub use order::SortColumn;
pub(crate) use query::GetLists;
pub use query::{Column, Echoed, GetCalls, GetColumns, GetFrame, Query};
pub(crate) use report::RoomierMaximum;
pub use report::{Advice, Report, solve_job};
pub use status::{JobStatus, Solved, Solving};
pub use study::Study;
pub use summary::Summary;
