//! The reducer and the history, in a browser tab that is only simulated.

mod journeys;
mod random;
mod tab;
