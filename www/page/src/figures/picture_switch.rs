//! Chooses between the grid and the picture under it, on a stage that is too low for both.

use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct PictureSwitchProps {
    /// What the second picture is called.
    pub second: &'static str,
}

/// It stands before both pictures, and www/styles/small-screens.css shows it only where it is needed.
#[component]
pub fn PictureSwitch(PictureSwitchProps { second }: &PictureSwitchProps) -> Html {
    let shows_second = use_state_eq(|| false);
    let button = |name: &'static str, is_second: bool| {
        let shows_second = shows_second.clone();
        let is_pressed = (*shows_second == is_second).to_string();
        html! { <button aria-pressed={is_pressed} onclick={move |_| shows_second.set(is_second)}>{name}</button> }
    };
    html! {
        <div class={classes!("picture-switch", if *shows_second { "second" } else { "first" })} role="group" aria-label="Picture">
            {button("Grid", false)}
            {button(second, true)}
        </div>
    }
}
