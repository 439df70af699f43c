//! A problem, and where one stands in the views of it.

use bounded_huffman::settings_text::SettingsText;

use super::code_text::CodeText;
use super::named::View;
use super::view_states::{
    BudgetState, CoinsState, DecompositionState, PlayerState, PracticeState, TradeoffsState,
};
use crate::problem::calls::CallPath;
use crate::problem::job::{Example, Job};

/// A job, the view on show, and what each view remembers.
#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    pub job: Job,
    pub view: View,
    pub player: PlayerState,
    pub decomposition: DecompositionState,
    pub tradeoffs: TradeoffsState,
    pub budget: BudgetState,
    /// The code to check outlasts every change of the job.
    pub check: CodeText,
    pub coins: CoinsState,
    pub practice: PracticeState,
}

impl Default for Route {
    /// Where the page opens.
    fn default() -> Self {
        Self::new(Example::first().job(), View::default())
    }
}

impl Route {
    pub fn new(job: Job, view: View) -> Self {
        Self {
            job,
            view,
            player: PlayerState::default(),
            decomposition: DecompositionState::default(),
            tradeoffs: TradeoffsState::default(),
            budget: BudgetState::default(),
            check: CodeText::default(),
            coins: CoinsState::default(),
            practice: PracticeState::default(),
        }
    }

    pub fn at_step(mut self, step: usize) -> Self {
        self.player.step = Some(step);
        self
    }

    /// The job, for an edit. The step, the call and nodes chosen by hand mean nothing for another job.
    pub(crate) fn edit_job(&mut self) -> &mut Job {
        self.forget_step_and_call();
        self.budget.by_hand = None;
        &mut self.job
    }

    /// Changes settings, as the user's own choice.
    pub(crate) fn change_settings(&mut self, changes: &SettingsText) {
        let job = self.edit_job();
        changes.iter().for_each(|(setting, text)| job.choose(setting, Some(text)));
    }

    pub fn show(&mut self, view: View) {
        self.view = view;
        self.forget_step_and_call();
    }

    fn forget_step_and_call(&mut self) {
        self.player.step = None;
        self.decomposition.call = None;
    }

    /// Goes to the first step of a run that merely stands at the finished picture that it opened on.
    pub(super) fn rewind(&mut self) {
        match (self.view, self.player.step) {
            (View::Packaging, None) => self.player.step = Some(0),
            (View::Decomposition, None) => {
                // The player of the decomposition begins with the first call's run.
                self.decomposition.call.get_or_insert_with(CallPath::default);
                self.player.step = Some(0);
            }
            _ => {}
        }
    }

    /// Goes to the first step of the packaging, with these settings changed.
    pub fn play_with(&mut self, changes: &SettingsText) {
        self.change_settings(changes);
        self.view = View::Packaging;
        self.player.step = Some(0);
        self.tradeoffs.chart = None;
    }
}
