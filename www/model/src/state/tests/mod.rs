//! The reducer and the history, in a browser tab that is only simulated.

mod checking;
mod journeys;
mod presenting;
mod random;
mod tab;
