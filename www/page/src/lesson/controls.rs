//! The few settings that a chapter hands to the reader.

use model::lesson::Control;
use model::link::Named;
use model::panel::PenaltyKind;
use model::state::Action;
use yew::prelude::*;

use crate::views::PageProps;
use crate::widgets::{Select, named_options, prose, stepper};

pub fn chapter_control(control: Control, page: &PageProps) -> Html {
    let (setting, settings) = (control.setting(), &page.link.place().job.settings);
    let (term, name, range) = match control {
        Control::Radix(least, most) => ("{D}", "the radix", least..=most),
        Control::Minimum(least, most) => ("{lmin}", "the minimum length", least..=most),
        Control::Maximum(least, most) => ("{lmax}", "the maximum length", least..=most),
        Control::Fringe(least, most) => ("{d}", "the fringe limit", least..=most),
        Control::Penalty => {
            let ready = PenaltyKind::ALL.iter().copied().filter(|&kind| kind != PenaltyKind::Table);
            let choose = page.dispatch.reform(move |kind: PenaltyKind| Action::set(setting, kind.name()));
            let (options, on_change) = named_options(ready, |kind| kind.title().into(), choose);
            let value = PenaltyKind::of(settings).map_or("", PenaltyKind::name);
            return html! { <Select label="Penalty" class="inline" {options} {value} {on_change} /> };
        }
    };
    let value = settings.get(setting).and_then(|value| value.parse().ok()).unwrap_or(*range.start());
    let set = page.dispatch.reform(move |value: u32| Action::set(setting, &value.to_string()));
    html! { <div class="field inline"><span>{prose(term)}</span>{stepper(name, value, range, &set)}</div> }
}
