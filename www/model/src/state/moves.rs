//! The bars and bounds that have been moved on the picture, for Undo and Redo.
//!
//! The browser's history cannot serve: Back also undoes changes of view, and an embedded page has no entries.

use std::rc::Rc;

use crate::problem::job::Job;

/// Each move holds a job, with up to 16 KB of text of its own.
const MOST_MOVES: usize = 200;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Moves {
    /// The job before each gesture, the latest last.
    done: Vec<Rc<Job>>,
    /// The job before each Undo.
    undone: Vec<Rc<Job>>,
    /// The job as the last move left it. Once anything else has changed it, an Undo would lose that change.
    latest: Option<Rc<Job>>,
    is_under_way: bool,
    /// The player's step as the last move left it.
    pub step: Option<usize>,
}

impl Moves {
    pub fn end_gesture(&mut self) {
        self.is_under_way = false;
    }

    /// Whether a change of this job would go on with a gesture that has changed something already.
    pub fn continues(&self, job: &Job) -> bool {
        self.is_under_way && self.latest.as_deref() == Some(job)
    }

    pub fn note(&mut self, before: &Job, after: &Job) {
        if !self.continues(before) {
            self.forget_unless_at(before);
            self.undone.clear();
            self.done.push(Rc::new(before.clone()));
            self.done.drain(..self.done.len().saturating_sub(MOST_MOVES));
        }
        self.latest = Some(Rc::new(after.clone()));
        self.is_under_way = true;
    }

    /// The job as it was before the last gesture.
    pub fn undo(&mut self, job: &Job) -> Option<Job> {
        self.forget_unless_at(job);
        // A drag that came back to its start has left nothing to undo.
        let earlier = std::iter::from_fn(|| self.done.pop()).find(|earlier| **earlier != *job)?;
        self.undone.push(Rc::new(job.clone()));
        Some(self.arrive_at(earlier))
    }

    /// The job as it was before the last Undo.
    pub fn redo(&mut self, job: &Job) -> Option<Job> {
        self.forget_unless_at(job);
        let later = self.undone.pop()?;
        self.done.push(Rc::new(job.clone()));
        Some(self.arrive_at(later))
    }

    fn arrive_at(&mut self, job: Rc<Job>) -> Job {
        self.end_gesture();
        Job::clone(self.latest.insert(job))
    }

    fn forget_unless_at(&mut self, job: &Job) {
        if self.latest.as_deref() != Some(job) {
            *self = Self::default();
        }
    }
}
