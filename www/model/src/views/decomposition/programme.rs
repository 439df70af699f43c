//! The first call's run and the tour that follows it, on one scrubber.
//!
//! Links number the steps of the two separately, so this translates between their numbers and the player's.

use super::tour::Tour;
use crate::problem::calls::CallPath;
use crate::problem::playback::{Frame, Milestone};

#[derive(Clone, Debug, PartialEq)]
pub struct Programme {
    run_steps: usize,
    pub last_step: usize,
    pub marks: Vec<Milestone>,
}

impl Programme {
    /// `run` is any frame of the first call. Either part can be left out.
    pub fn new(run: Option<&Frame>, tour: Option<&Tour>) -> Self {
        let run_steps = run.map_or(0, |run| run.last_step + 1);
        let tour_steps = tour.map_or(0, |tour| tour.last_step() + 1);
        // With the tour still to come, the run's last mark must not say that all is done.
        let first =
            run.iter().flat_map(|run| &run.marks).filter(|mark| tour.is_none() || mark.step + 1 < run_steps);
        let later = tour
            .into_iter()
            .flat_map(Tour::marks)
            .map(|mark| Milestone { step: run_steps + mark.step, ..mark });
        Self {
            run_steps,
            last_step: (run_steps + tour_steps).saturating_sub(1),
            marks: first.cloned().chain(later).collect(),
        }
    }

    /// The player's number for a step of the tour.
    pub fn step_of_tour(&self, step: usize) -> usize {
        self.run_steps + step
    }

    /// The call and the step that a link holds for one of the player's steps.
    pub fn call_and_step(&self, step: usize) -> (Option<CallPath>, usize) {
        step.checked_sub(self.run_steps).map_or((Some(CallPath::default()), step), |step| (None, step))
    }
}
