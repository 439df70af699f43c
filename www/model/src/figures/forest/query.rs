//! Asks a study for its forest.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::contents::Forest;
use super::window::Look;
use crate::problem::calls::CallPath;
use crate::problem::playback::StepCursor;
use crate::problem::solving::{Query, Study};

/// The forest at one step of the packaging of the whole grid, or of one call.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetForest {
    pub call: Option<CallPath>,
    pub cursor: StepCursor,
    pub look: Look,
}

impl Query for GetForest {
    type Answer = Option<Rc<Forest>>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Some(Rc::new(Forest::new(&*study.playback(self.call.as_ref())?, self.cursor, self.look)))
    }
}
