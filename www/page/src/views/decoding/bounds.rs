//! Buttons and keys that move lmin and lmax.

use bounded_huffman::settings_text::Setting;
use model::problem::solving::Solved;
use model::state::{Action, Gesture, reach_of};
use model::text::grouped;
use yew::prelude::*;

use crate::figures::grid::CanReweigh;
use crate::widgets::{prose, stepper_showing, use_shortcuts};

#[derive(Properties, PartialEq)]
pub struct BoundSteppersProps {
    pub solved: Solved,
}

#[component]
pub fn BoundSteppers(BoundSteppersProps { solved }: &BoundSteppersProps) -> Html {
    let summary = &solved.summary;
    let settings = &summary.settings;
    let longest = *summary.lengths.end();
    let moves = use_context::<Option<CanReweigh>>().flatten();
    let go = |bound: Setting, value: Option<u32>| {
        let CanReweigh(dispatch) = moves.as_ref()?;
        let value = value.filter(|value| reach_of(summary, bound).contains(value))?;
        Some(dispatch.reform(move |()| Action::MoveBound(bound, value, Gesture::Starts)))
    };
    let lower_minimum = go(Setting::Min, settings.min_length.checked_sub(1).filter(|&minimum| minimum > 0));
    let raise_minimum = go(Setting::Min, Some(settings.min_length + 1));
    let lower_maximum = go(Setting::Max, settings.max_length.unwrap_or(longest).checked_sub(1));
    let raise_maximum = go(Setting::Max, settings.max_length.map(|maximum| maximum + 1));
    let keys = [("{", &lower_minimum), ("}", &raise_minimum), ("[", &lower_maximum), ("]", &raise_maximum)]
        .map(|(key, action)| (key, action.clone()));
    use_shortcuts(move |key| {
        let action = keys.iter().find(|own| own.0 == key).and_then(|own| own.1.as_ref());
        action.map(|action| action.emit(())).is_some()
    });

    let maximum = settings.max_length.map_or("∞".into(), |maximum| grouped(maximum as usize));
    html! {
        if moves.is_some() {
            <div class="field inline">
                <span>{prose("{lmin}")}</span>
                {stepper_showing("lmin", grouped(settings.min_length as usize), lower_minimum, raise_minimum)}
            </div>
            <div class="field inline">
                <span>{prose("{lmax}")}</span>
                {stepper_showing("lmax", maximum, lower_maximum, raise_maximum)}
            </div>
        }
    }
}
