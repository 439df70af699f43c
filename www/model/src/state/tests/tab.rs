//! A browser tab without a browser: it solves the user's job, keeps a history and can be reloaded.

use std::rc::Rc;

use bounded_huffman::settings_text::Setting;

use crate::problem::job::Job;
use crate::problem::solving::JobStatus;
use crate::state::action::Action;
use crate::state::history::{AddressBar, HistoryWrite};
use crate::state::progress::Progress;
use crate::state::reducer::State;

pub struct Tab {
    pub state: State,
    bar: AddressBar,
    entries: Vec<String>,
    position: usize,
}

impl Tab {
    pub fn open(fragment: &str) -> Self {
        let state = State::new(fragment, Progress::default());
        let bar = AddressBar::default();
        let mut tab = Self { state, bar, entries: vec![fragment.into()], position: 0 };
        tab.settle();
        tab
    }

    pub fn act(&mut self, action: Action) {
        self.state.apply(action);
        self.settle();
    }

    pub fn type_in(&mut self, text: &str) {
        self.act(Action::EditData(text.into()));
    }

    pub fn open_file(&mut self, text: &str) {
        self.act(Action::OpenData(text.into()));
    }

    /// Goes to an address that was typed or clicked, without a reload.
    pub fn go_to(&mut self, fragment: &str) {
        self.position += 1;
        self.entries.truncate(self.position);
        self.entries.push(fragment.into());
        self.act(Action::FollowAddress(fragment.into()));
    }

    pub fn back(&mut self) {
        self.position -= 1;
        self.act(Action::FollowAddress(self.address().into()));
    }

    pub fn forward(&mut self) {
        self.position += 1;
        self.act(Action::FollowAddress(self.address().into()));
    }

    pub fn reload(&mut self) {
        self.state = State::new(self.address(), self.state.progress.clone());
        self.bar = AddressBar::default();
        self.settle();
    }

    pub fn address(&self) -> &str {
        &self.entries[self.position]
    }

    /// The number of entries that Back can go to.
    pub fn depth(&self) -> usize {
        self.position
    }

    pub fn job(&self) -> Job {
        self.state.link.own.job.clone()
    }

    pub fn setting(&self, setting: Setting) -> Option<&str> {
        self.state.link.own.job.settings.get(setting)
    }

    /// `None` if the job needs the worker.
    pub fn status(&self) -> Option<JobStatus> {
        JobStatus::without_worker(&Rc::new(self.job()))
    }

    /// Does what the page does after each action, until nothing changes any more.
    fn settle(&mut self) {
        for _ in 0..4 {
            self.write_history();
            let before = self.state.clone();
            if let Some(JobStatus { job, advice: Some(advice), .. }) = self.status() {
                let is_foreseen = self.state.would_adjust(&advice);
                self.state.apply(Action::ApplyAdvice(job.clone(), advice));
                assert_eq!(is_foreseen, *job != self.job());
            }
            if self.state == before {
                return;
            }
        }
        panic!("the advice keeps changing the state: {}", self.address());
    }

    fn write_history(&mut self) {
        for write in self.bar.catch_up(&self.state.link, &self.state.arrival) {
            match write {
                HistoryWrite::Replace(link) => self.entries[self.position] = link.encode(),
                HistoryWrite::Push(link) => {
                    self.position += 1;
                    self.entries.truncate(self.position);
                    self.entries.push(link.encode());
                }
            }
        }
    }
}
