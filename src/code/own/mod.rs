//! A code of one's own: [reading](WrittenCode) it from text, and [checking](check()) it against the best.

mod check;
mod error;
mod fault;
mod given;
mod kraft;
mod prefix;
mod read;
mod verdict;

pub use check::check;
pub use error::CheckError;
pub use fault::{Cause, Fault, FaultKind};
pub use given::OwnCode;
pub use kraft::Excess;
pub(crate) use read::named_bytes;
pub use read::{Form, ReadError, WrittenCode, is_jpeg_table};
pub use verdict::Verdict;
