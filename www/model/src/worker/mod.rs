//! What crosses between the page and its worker, and what the worker does with it.
//!
//! `question` lists the queries that can cross, and `engine` answers them.

mod engine;
mod question;

pub use engine::{Engine, Request, WorkerLoss, decode_reply};
pub use question::{Question, WorkerQuery};
