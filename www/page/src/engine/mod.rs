//! How components get at the solver, on this thread or in the worker.

mod answers;
mod remote;
mod solving;

pub use answers::{OnLostAnswer, use_answer, use_background};
pub use remote::{Fetch, Ticket, ask};
pub use solving::{Solving, use_solving};
