//! The reducer and the history, in a browser tab that is only simulated.

mod dragging;
mod journeys;
mod lesson;
mod random;
mod tab;
