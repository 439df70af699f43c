//! What a chapter says about the problem as it now stands. Every figure in it is the solver's.

use std::rc::Rc;

use bounded_huffman::Width;
use bounded_huffman::code::extra_share;
use bounded_huffman::settings_text::Setting;

use super::control::Control;
use crate::link::Place;
use crate::study::{Session, Summary};
use crate::text::{percent, width_markup};

/// The text of a chapter. Its sentences carry the markup of `text::markup`.
#[derive(Default)]
pub struct ChapterText {
    pub idea: Vec<String>,
    pub task: String,
    pub controls: &'static [Control],
    /// What the reader's changes have led to.
    pub outcome: String,
    pub is_done: bool,
}

/// What a chapter's text is written from.
pub struct Scene<'a> {
    pub session: &'a Session,
    pub summary: &'a Summary,
    pub place: &'a Place,
}

impl Scene<'_> {
    /// The same problem with one setting changed; a blank lifts a limit.
    pub fn with(&self, setting: Setting, value: &str) -> Option<Rc<Summary>> {
        let mut job = (*self.session.job).clone();
        job.settings.set(setting, value);
        Some(Session::local(job)?.summary)
    }

    pub fn weight(&self, weight: f64) -> String {
        self.summary.notation.full(weight)
    }

    /// The width of `count` nodes on a level.
    pub fn width(&self, count: usize, level: u32) -> String {
        width_markup(&Width::on_level(self.summary.radix(), count, level))
    }

    /// "268, which is 6.8 % more than 251".
    pub(crate) fn cost_beside(&self, free: &Summary) -> String {
        let cost = self.weight(self.summary.cost);
        match extra_share(self.summary.cost, free.cost).filter(|&extra| extra > 0.0) {
            Some(extra) => {
                format!("{cost}, which is {} more than {}", percent(extra, 2), self.weight(free.cost))
            }
            None => format!("{cost}, as little as without it"),
        }
    }
}
