//! A code of one's own: [reading](WrittenCode) it from text, and [checking](check()) it against the best.

// The reader in `input` makes an `OwnCode`, `check` judges that, and `verdict` holds what it finds. The Kraft sum
// has a module of its own, because it has to be exact for lengths of up to a billion. `ambiguity` finds out
// whether codewords that are not prefix-free can be decoded all the same.
mod ambiguity;
mod check;
mod kraft;
mod verdict;

pub use ambiguity::Ambiguity;
pub use check::{CheckError, OwnCode, check};
pub use kraft::Excess;
pub use verdict::{Cause, Fault, FaultKind, Verdict};

pub use crate::input::code::{Form, MatchedCode, ReadError, WrittenCode, is_jpeg_table};
