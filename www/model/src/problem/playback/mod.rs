//! A recorded run of the solver, told step by step. A frame is a pure function of the run and a cursor.

mod frame;
mod lists;
mod span;
mod subject;
mod timeline;
mod words;

pub use frame::{Frame, Memory, Status};
pub use lists::{ListItem, RoundList};
pub use span::Span;
pub use subject::Playback;
pub(crate) use subject::Purpose;
pub(crate) use timeline::Moment;
pub use timeline::{Milestone, Phase, StepCursor, Stride};
