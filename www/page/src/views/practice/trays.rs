//! The buttons of the packages exercise.

use model::views::practice::{Chip, Tray};
use yew::prelude::*;

pub fn tray(
    tray: &Tray,
    pointed: Option<usize>,
    on_point: &Callback<Option<usize>>,
    on_press: &Callback<usize>,
) -> Html {
    let button = |chip: &Chip| {
        let index = chip.index;
        let shape = if chip.name.is_empty() { "package" } else { "node" };
        let class = classes!("item", shape, chip.tone.class(), (pointed == Some(index)).then_some("lit"));
        let (point, leave) = (on_point.reform(move |()| Some(index)), on_point.reform(|()| None));
        html! {
            <button key={index} {class} aria-label={chip.label.clone()} aria-pressed={chip.is_picked.map(|is| is.to_string())}
                aria-disabled={(!chip.can_be_pressed).then_some("true")} onclick={on_press.reform(move |_| index)}
                onpointerenter={point.reform(drop)} onfocus={point.reform(drop)}
                onpointerleave={leave.reform(drop)} onblur={leave.reform(drop)}>
                <b>{&chip.name}</b>{format!(" {}", chip.number)}
            </button>
        }
    };
    html! {
        <div class="tray" role="group" aria-label={tray.title.clone()}>
            <span class="hint">{&tray.title}</span>
            <div>{tray.chips.iter().map(button).collect::<Html>()}</div>
        </div>
    }
}
