//! What crosses between the page and its worker, and what the worker does with it.

mod engine;
mod question;
mod reply;

pub use engine::{Engine, Request};
pub use question::{Question, WorkerQuery};
pub use reply::{WorkerLoss, decode_reply};
