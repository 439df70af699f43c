//! How components get a job's data, have it solved and put queries to it, on this thread or in the worker.
//!
//! [`solving`] and [`answers`] have the hooks that components call. Both reach the worker through [`remote`], and
//! [`storage`] opens and keeps the files. [`awaited`] is for what a button asks once.

pub mod answers;
pub mod awaited;
pub mod remote;
pub mod solving;
pub mod storage;
