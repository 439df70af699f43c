//! A whole number between a minus and a plus.

use std::ops::RangeInclusive;

use yew::prelude::*;

use super::icon::{Icon, icon_button};

/// A whole number between a minus and a plus. `name` completes "Raise …" and "Lower …".
pub fn stepper(name: &str, value: u32, range: RangeInclusive<u32>, on_change: &Callback<u32>) -> Html {
    let (least, most) = range.into_inner();
    let go = |is_possible: bool, next: u32| {
        is_possible.then(|| on_change.reform(move |()| next.clamp(least, most)))
    };
    html! {
        <span class="stepper">
            {icon_button(Icon::Minus, &format!("Lower {name}"), go(value > least, value.saturating_sub(1)))}
            <b>{value}</b>
            {icon_button(Icon::Plus, &format!("Raise {name}"), go(value < most, value.saturating_add(1)))}
        </span>
    }
}
