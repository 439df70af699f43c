//! Keeps the model's state in step with the browser: its address and history, and its storage.

pub mod history;
pub mod store;
