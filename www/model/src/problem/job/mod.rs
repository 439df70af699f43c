//! A problem as the user gave it, before anything is read or solved.

mod content_id;
mod examples;
mod given;
mod kept_files;
mod numeral;
mod source;
mod weight_field;

pub use content_id::{ContentHasher, ContentId};
pub use examples::{EXAMPLES, Example};
pub use given::Job;
pub use kept_files::KeptFiles;
pub use source::{Contents, Source, is_edit_of};
pub use weight_field::{WeightField, WeightText};
