//! A recorded run of the solver, told step by step. A frame is a pure function of the run and a cursor.
//!
//! `run` holds the trace, `timeline` numbers its steps, `frame` says what a step shows, and `words` gives its sentence.

mod frame;
mod run;
mod timeline;
mod words;

pub use frame::{Frame, ListItem, Memory, RoundList, Status};
pub(crate) use run::Purpose;
pub use run::{Playback, Span};
pub(crate) use timeline::Moment;
pub use timeline::{Milestone, Phase, StepCursor, Stride};
