//! Answers the page's questions about a problem, on the main thread or in a worker.
//!
//! A [`Job`] becomes a [`Study`], which holds everything that grows with the number of symbols.
//! Views never see that: they get a small [`Summary`], and ask a [`Query`] for what is on screen.

pub mod code;
pub mod export;
mod failure;
mod hooks;
mod job;
mod queries;
mod remote;
mod study;
mod summary;
mod tracing;
pub mod tradeoffs;
pub mod worker;

pub use failure::Failure;
pub use hooks::{ANSWER_LOST, Fetch, Session, Standing, use_answer, use_background, use_session};
pub use job::{Job, LargeFile, Source};
pub use queries::{Column, GetCalls, GetColumns, GetFrame, Query};
pub use remote::{Ticket, stop_worker};
pub use study::{Study, label};
pub use summary::Summary;

/// Solves a table on the spot.
#[cfg(test)]
pub fn test_study(text: &str, settings: &[(&str, &str)]) -> Study {
    let table = study::read(text.as_bytes(), &crate::input::Options::default());
    let (outcome, study) =
        study::open(&table, &settings.iter().copied().collect(), &crate::solver::solve::Fastest);
    study.unwrap_or_else(|| panic!("{:?}", outcome.result))
}
