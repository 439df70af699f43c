//! Reads and solves a job, and answers questions about it.
//!
//! A job becomes a [`Study`], which holds everything that grows with the number of symbols.
//! Views never see that: they get a small [`Summary`], and ask a [`Query`] for what is on screen.

mod dataset;
mod failure;
mod grid_queries;
mod interpretation;
mod order;
mod query;
mod report;
mod run_queries;
mod session;
mod solved;
mod summary;
#[cfg(test)]
mod tests;

pub use dataset::{Dataset, Sweeper, label};
pub use failure::Failure;
pub use grid_queries::{Column, GetCalls, GetColumns, GetFrame};
pub use interpretation::Interpretation;
pub use order::SortColumn;
pub use query::{Echoed, Query};
pub use report::{Findings, Report, RoomierMaximum, solve_job};
pub use run_queries::{GetForest, GetLists};
pub use session::{JobStatus, Session};
pub use solved::Study;
pub use summary::{GridRow, Summary};
