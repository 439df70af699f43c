//! A problem, and where one stands in the views of it.

use std::collections::BTreeSet;

use bounded_huffman::settings_text::SettingsText;

use super::answers::Answers;
use super::code_text::CodeText;
use super::entered::Entered;
use super::hand_choice::HandChoice;
use super::named::{ChartKind, Exercise, ProblemKind, View};
use crate::call_path::CallPath;
use crate::coins::{Draft, PRESETS};
use crate::job::{Example, Job};
use crate::playback::Stride;

/// The exercises open on this problem number.
pub const FIRST_SEED: u32 = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub job: Job,
    pub view: View,
    /// `None` is the step that the view opens on.
    pub step: Option<usize>,
    pub stride: Stride,
    /// Whether each item of the forest is drawn as wide as its ρ.
    pub is_to_scale: bool,
    /// In Decomposition, the call whose packaging is played.
    pub call: Option<CallPath>,
    /// In Trade-offs, the chart that fills the stage.
    pub chart: Option<ChartKind>,
    /// In Budget, the nodes chosen by hand.
    pub by_hand: Option<HandChoice>,
    /// The code to check. It outlasts every change of the job.
    pub code: CodeText,
    /// The coin table, always [tidied](Draft::tidied).
    pub coins: Draft,
    /// The coins picked by hand, as indexes into the table from its widest row down.
    pub picked: BTreeSet<usize>,
    pub exercise: Entered<Exercise>,
    pub seed: Entered<u32>,
    pub kind: ProblemKind,
    /// They belong to the problem of this seed and kind.
    pub answers: Answers,
}

impl Default for Place {
    /// Where the page opens.
    fn default() -> Self {
        Self::new(Example::first().job(), View::default())
    }
}

impl Place {
    pub fn new(job: Job, view: View) -> Self {
        Self {
            job,
            view,
            step: None,
            stride: Stride::default(),
            is_to_scale: false,
            call: None,
            chart: None,
            by_hand: None,
            code: CodeText::default(),
            coins: PRESETS[0].draft(),
            picked: BTreeSet::new(),
            exercise: Entered::Valid(Exercise::default()),
            seed: Entered::Valid(FIRST_SEED),
            kind: ProblemKind::default(),
            answers: Answers::default(),
        }
    }

    /// The job, for an edit. The step, the call and nodes chosen by hand mean nothing for another job.
    pub(crate) fn edit_job(&mut self) -> &mut Job {
        (self.step, self.call, self.by_hand) = (None, None, None);
        &mut self.job
    }

    /// Changes settings, as the user's own choice.
    pub(crate) fn change_settings(&mut self, changes: &SettingsText) {
        let job = self.edit_job();
        changes.iter().for_each(|(setting, text)| job.choose(setting, Some(text)));
    }

    /// Sets the problem of the exercises. Answers to another problem go.
    pub(crate) fn set_problem(&mut self, kind: ProblemKind, seed: Entered<u32>) {
        let number = |seed: &Entered<u32>| if let Entered::Valid(seed) = seed { *seed } else { FIRST_SEED };
        if (kind, number(&seed)) != (self.kind, number(&self.seed)) {
            self.answers = Answers::default();
        }
        (self.kind, self.seed) = (kind, seed);
    }

    pub fn show(&mut self, view: View) {
        (self.view, self.step, self.call) = (view, None, None);
    }

    /// Goes to the first step of a run that merely stands at the finished picture that it opened on.
    pub(super) fn rewind(&mut self) {
        match (self.view, self.step) {
            (View::Packaging, None) => self.step = Some(0),
            // The player of the decomposition begins with the first call's run.
            (View::Decomposition, None) => {
                (self.call, self.step) = (self.call.take().or(Some(CallPath::default())), Some(0))
            }
            _ => {}
        }
    }

    /// Goes to the first step of the packaging, with these settings changed.
    pub fn play_with(&mut self, changes: &SettingsText) {
        self.change_settings(changes);
        (self.view, self.step, self.chart) = (View::Packaging, Some(0), None);
    }
}
