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
pub use read::{Form, ReadError, WrittenCode, is_jpeg_table};
pub(crate) use read::{are_characters, label_number};
pub use verdict::Verdict;
