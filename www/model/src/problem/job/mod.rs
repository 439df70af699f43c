//! Where a job comes from, and how it is edited. [`super`] explains the names.
//!
//! `given` has the job and its data, `examples` the ready-made jobs, and `large_files` the names of data too large for
//! a link. `weight_field` changes one weight in the text when a bar is dragged, and keeps its `spelling`.

mod examples;
mod given;
mod large_files;
mod spelling;
mod weight_field;

pub use examples::{EXAMPLES, Example};
pub use given::{Contents, Job, MAX_INLINE_BYTES, Source, is_edit_of};
pub use large_files::{ContentHasher, ContentId, KeptFiles};
pub use weight_field::{WeightField, WeightText};
