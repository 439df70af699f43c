//! What the forest and the exercises ask of a study.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::query::Query;
use super::solved::Study;
use crate::call_path::CallPath;
use crate::forest::{Forest, Look};
use crate::playback::{Cursor, RoundList};

/// The forest at one step of the packaging of the whole grid, or of one call.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetForest {
    pub call: Option<CallPath>,
    pub cursor: Cursor,
    pub look: Look,
}

impl Query for GetForest {
    type Answer = Option<Rc<Forest>>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Some(Rc::new(Forest::new(&*study.playback(self.call.as_ref())?, self.cursor, self.look)))
    }
}

/// Every list of the whole grid's run.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetLists;

impl Query for GetLists {
    type Answer = Vec<RoundList>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        study.playback(None).map(|playback| playback.lists()).unwrap_or_default()
    }
}
