//! The one control that a figure hands to the reader.

use std::ops::RangeInclusive;

use bounded_huffman::settings_text::Setting;

use crate::link::{Named, Place};
use crate::panel::PenaltyKind;
use crate::state::Action;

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

    pub fn number_in(place: &Place, setting: Setting) -> Option<u32> {
        place.job.settings.get(setting)?.parse().ok()
    }

    /// Moves a number by one towards a goal, unless it is there.
    pub(super) fn towards(place: &Place, setting: Setting, goal: u32) -> Option<Action> {
        let value = Self::number_in(place, setting).filter(|&value| value != goal)?;
        Some(Action::set(setting, &if value < goal { value + 1 } else { value - 1 }.to_string()))
    }

    /// Undoes in `place` whatever this control can do to `start`.
    pub(super) fn undo(&self, place: &mut Place, start: &Place) {
        let setting = match self {
            Self::Steps(..) => return place.step = start.step,
            Self::Penalty => Setting::Penalty,
            Self::Number(setting, range) => match Self::number_in(place, *setting) {
                Some(value) if range.contains(&value) => *setting,
                _ => return,
            },
        };
        place.job.choose(setting, start.job.settings.get(setting));
    }
}
