//! What the Trade-offs view asks of a study: one query to a chart.
//!
//! A sweep varies one setting or two and keeps the rest, so that each of its points is what
//! [`solve`](crate::solve) gives once that setting is applied. Each answer carries the summary that
//! it was made for, because it stays on show while the next one is worked out.

mod bounds;
mod ideals;
mod memo;
mod repairs;
mod sampling;
mod solver;
mod sweeps;
#[cfg(test)]
mod tests;
mod windows;

pub use bounds::{Bounds, GetBounds};
pub use ideals::{GetIdeals, Ideal, Ideals};
pub use repairs::{Comparison, GetRepairs, Repair, Repairs};
pub use sampling::Limits;
pub use solver::Point;
pub use sweeps::{Fringes, GetFringes, GetMaxima, Maxima, Sweep};
pub use windows::{GetWindows, Window, Windows};

use super::queries::{Served, served};
use super::{Job, Session};

pub(super) const SERVED: &[Served] = &[
    served::<GetMaxima>(),
    served::<GetFringes>(),
    served::<GetWindows>(),
    served::<GetBounds>(),
    served::<GetRepairs>(),
    served::<GetIdeals>(),
];

/// Whether a session is large and has been edited since, so that its sweeps would only hold up the new job.
pub fn is_superseded(session: &Session, job: &Job) -> bool {
    session.job.local_bytes().is_none() && *session.job != *job
}

/// Maps the items in turn, and reports after each.
fn with_progress<T, U>(items: &[T], progress: &dyn Fn(f64), work: impl Fn(&T) -> U) -> Vec<U> {
    let step = |(index, item)| {
        let result = work(item);
        progress((index + 1) as f64 / items.len() as f64);
        result
    };
    items.iter().enumerate().map(step).collect()
}
