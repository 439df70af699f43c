//! A recorded run of the solver, told step by step. A frame is a pure function of the run and a cursor.

mod frame;
mod narration;
mod span;
mod subject;
mod timeline;

pub use frame::{Cursor, Frame, ListItem, ListWindow, Status};
pub use span::Span;
pub use subject::{Playback, Purpose};
pub use timeline::{Mark, Phase, Stride};
