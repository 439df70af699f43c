//! What crosses between the page and its worker, and what the worker does with it.
//!
//! `question` lists the queries that can cross, and `engine` answers them.

mod engine;
mod question;
#[cfg(test)]
mod tests;

pub use engine::{Engine, Request, Wanted, WorkerLoss, decode_reply};
pub use question::{Question, WorkerQuery};
