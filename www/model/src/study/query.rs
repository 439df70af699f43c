//! Questions to a study. Each answer is about as large as what is on the screen.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::solved::Study;

/// A question that can be answered on the main thread or sent to the worker.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    /// Whether it can run for so long that the worker is better restarted once nobody waits for it.
    const IS_LONG: bool = false;

    /// `progress` takes the share done, from 0 to 1.
    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer;
}

/// A query whose answer repeats it, so that a view can tell an earlier answer from the one it awaits.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Echoed<Q>(pub Q);

impl<Q: Query> Query for Echoed<Q> {
    type Answer = (Q, Q::Answer);

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer {
        (self.0.clone(), self.0.answer(study, progress))
    }
}
