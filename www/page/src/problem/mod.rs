//! How components get a job's data, have it solved and put queries to it, on this thread or in the worker.

pub mod answers;
pub mod decoder;
pub mod latest;
pub mod remote;
pub mod solved_state;
pub mod solving;
pub mod storage;
