//! A row of the Export dialog, and its buttons.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::offer::Offer;

/// How long the pointer rests on a button before its file is previewed. On its way to Copy it crosses others.
const REST_MS: u32 = 120;

pub struct Row {
    pub title: String,
    pub hint: String,
    pub controls: Vec<Control>,
}

pub enum Control {
    /// A button that saves a file. `subject` names what is saved, for those who cannot see the button's row.
    Save {
        title: &'static str,
        subject: Option<String>,
        offer: Offer,
        is_disabled: bool,
    },
    Other(Html),
}

impl Control {
    pub fn save(title: &'static str, subject: Option<&str>, offer: Offer) -> Self {
        Self::Save { title, subject: subject.map(Into::into), offer, is_disabled: false }
    }
}

impl Row {
    pub fn new(title: &str, hint: &str, controls: Vec<Control>) -> Self {
        Self { title: title.into(), hint: hint.into(), controls }
    }

    pub fn offers(&self) -> impl Iterator<Item = &Offer> {
        self.controls.iter().filter_map(|control| match control {
            Control::Save { offer, .. } => Some(offer),
            Control::Other(_) => None,
        })
    }

    /// `previewed` is the name of the offer in the preview, and `on_point` hears the name of the next.
    pub fn draw(
        &self,
        previewed: Option<&str>,
        on_point: &Callback<String>,
        on_save: &Callback<Offer>,
    ) -> Html {
        let control = |control: &Control| match control {
            Control::Other(html) => html.clone(),
            Control::Save { title, subject, offer, is_disabled } => html! {
                <SaveButton title={*title} label={subject.as_ref().map(|subject| format!("{subject} as {title}"))}
                    offer={offer.clone()} is_disabled={*is_disabled} is_previewed={previewed == Some(&offer.name)}
                    on_point={on_point.clone()} on_save={on_save.clone()} />
            },
        };
        html! {
            <div>
                <p><b>{&self.title}</b><span class="hint">{&self.hint}</span></p>
                {Html::from_iter(self.controls.iter().map(control))}
            </div>
        }
    }
}

#[derive(Properties, PartialEq)]
struct SaveButtonProps {
    title: &'static str,
    label: Option<String>,
    offer: Offer,
    is_disabled: bool,
    is_previewed: bool,
    on_point: Callback<String>,
    on_save: Callback<Offer>,
}

#[component]
fn SaveButton(props: &SaveButtonProps) -> Html {
    let rest = use_mut_ref(|| None);
    let name = props.offer.name.clone();
    let point = props.on_point.reform(move |()| name.clone());
    let onpointermove = {
        let rest = rest.clone();
        let point = point.clone();
        move |_| {
            let point = point.clone();
            rest.replace(Some(Timeout::new(REST_MS, move || point.emit(()))));
        }
    };
    let onpointerleave = {
        let rest = rest.clone();
        move |_| drop(rest.take())
    };
    let onfocus = point.reform(|_| ());
    let offer = props.offer.clone();
    // Safari does not focus a button that is pressed.
    let onclick = props.on_save.reform(move |_| {
        rest.take();
        point.emit(());
        offer.clone()
    });
    html! {
        <button class={props.is_previewed.then_some("previewed")} aria-label={props.label.clone()} disabled={props.is_disabled}
            {onpointermove} {onpointerleave} {onfocus} {onclick}>{props.title}</button>
    }
}
