//! Reads and solves a job, and answers queries about it. [`super`] explains the names.
//!
//! `study`, with the `order` of its symbols, is what stays on the thread that solved the job. A `summary`, a `report`
//! and the answer to a `query` can leave it, and `status` is what the page makes of them. `counted` has what
//! only data that was counted can tell.

mod counted;
mod order;
mod query;
mod report;
mod status;
mod study;
mod summary;
#[cfg(test)]
mod tests;

pub(crate) use counted::{Excerpt, Sizes, byte_of, has_bytes};
pub use order::SortColumn;
pub(crate) use query::GetLists;
pub use query::{Column, Echoed, GetCalls, GetColumns, GetFrame, Query};
pub use report::{Advice, Failure, Interpretation, Report, solve_job};
pub(crate) use report::{RoomierMaximum, group_digits};
pub use status::{JobStatus, Solved, Solving};
pub use study::{Dataset, Study};
pub(crate) use study::{Sweeper, label, shown_label};
pub use summary::Summary;
