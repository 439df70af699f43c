//! The few settings that a chapter hands to the reader.

use yew::prelude::*;

use crate::app::input::PENALTIES;
use crate::app::state::Action;
use crate::app::views::ViewProps;
use crate::app::widgets::{Select, prose, stepper};

#[derive(Clone, Copy)]
pub enum Control {
    /// Each with its least and greatest value.
    Radix(u32, u32),
    Minimum(u32, u32),
    Maximum(u32, u32),
    Fringe(u32, u32),
    Penalty,
}

impl Control {
    pub fn key(self) -> &'static str {
        match self {
            Self::Radix(..) => "radix",
            Self::Minimum(..) => "min",
            Self::Maximum(..) => "max",
            Self::Fringe(..) => "fringe",
            Self::Penalty => "penalty",
        }
    }

    pub fn show(self, view: &ViewProps) -> Html {
        let key = self.key();
        let value = view.link.job.settings.get(key);
        let set = view
            .dispatch
            .reform(move |value: String| Action::SetSettings([(key, value)].into_iter().collect()));
        let (term, name, range) = match self {
            Self::Radix(least, most) => ("{D}", "the radix", least..=most),
            Self::Minimum(least, most) => ("{lmin}", "the minimum length", least..=most),
            Self::Maximum(least, most) => ("{lmax}", "the maximum length", least..=most),
            Self::Fringe(least, most) => ("{d}", "the fringe limit", least..=most),
            Self::Penalty => {
                let ready = PENALTIES.iter().filter(|(value, _)| *value != "table");
                let options: Vec<_> =
                    ready.map(|&(value, title)| (value.to_owned(), title.to_owned())).collect();
                return html! { <Select label="Penalty" class="inline" {options} value={value.unwrap_or("linear").to_owned()} on_change={set} /> };
            }
        };
        let value = value.and_then(|value| value.parse().ok()).unwrap_or(*range.start());
        html! { <div class="field inline"><span>{prose(term)}</span>{stepper(name, value, range, &set.reform(|value: u32| value.to_string()))}</div> }
    }
}
