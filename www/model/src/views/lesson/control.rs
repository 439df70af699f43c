//! The one control that a figure hands to the reader.

use std::ops::RangeInclusive;

use bounded_huffman::settings_text::Setting;

use crate::link::{Named, Route};
use crate::problem::job::Job;
use crate::state::Action;
use crate::views::side_panel::PenaltyKind;

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    /// A setting that is a whole number, and the values on offer.
    Number(Setting, RangeInclusive<u32>),
    Penalty,
    /// The step on show, and the last one.
    Steps(usize, usize),
}

impl Control {
    /// The penalties on offer. A table would need its values typed in.
    pub fn penalties() -> impl Iterator<Item = PenaltyKind> {
        PenaltyKind::ALL.iter().copied().filter(|&kind| kind != PenaltyKind::Table)
    }

    pub fn number_in(job: &Job, setting: Setting) -> Option<u32> {
        job.settings.get(setting)?.parse().ok()
    }

    /// Moves a number by one towards a goal, unless it is there.
    pub(super) fn towards(route: &Route, setting: Setting, goal: u32) -> Option<Action> {
        let value = Self::number_in(&route.job, setting).filter(|&value| value != goal)?;
        Some(Action::set(setting, &if value < goal { value + 1 } else { value - 1 }.to_string()))
    }

    /// Undoes in `route` whatever this control can do to `start`.
    pub(super) fn undo(&self, route: &mut Route, start: &Route) {
        let setting = match self {
            Self::Steps(..) => return route.player.step = start.player.step,
            Self::Penalty => Setting::Penalty,
            Self::Number(setting, range) => match Self::number_in(&route.job, *setting) {
                Some(value) if range.contains(&value) => *setting,
                _ => return,
            },
        };
        route.job.choose(setting, start.job.settings.get(setting));
    }
}
