//! A labelled drop-down list.

use model::link::Named;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::browser;

#[derive(Properties, PartialEq)]
pub struct SelectProps {
    pub label: AttrValue,
    /// Values and their titles.
    pub options: Vec<(String, String)>,
    pub value: AttrValue,
    pub on_change: Callback<String>,
    #[prop_or_default]
    pub class: &'static str,
}

/// A labelled drop-down list.
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let select = node.clone();
    let value = props.value.clone();
    // The `selected` attribute stops counting once a person has chosen, so the property is set.
    use_effect(move || {
        select.cast::<HtmlSelectElement>().into_iter().for_each(|select| select.set_value(&value))
    });
    let onchange = props.on_change.reform(|event: Event| browser::value_of(&event));
    html! {
        <label class={classes!("field", props.class)}>
            <span>{&props.label}</span>
            <select ref={node} aria-label={&props.label} {onchange}>
                for (value, title) in &props.options {
                    <option value={value.clone()}>{title}</option>
                }
            </select>
        </label>
    }
}

/// The options of a [`Select`] for values that have names, and a callback that turns the name back.
pub fn named_options<T: Named>(
    values: impl IntoIterator<Item = T>,
    title: impl Fn(T) -> String,
    on_change: Callback<T>,
) -> (Vec<(String, String)>, Callback<String>) {
    let options = values.into_iter().map(|value| (value.name().to_owned(), title(value))).collect();
    (
        options,
        Callback::from(move |name: String| {
            T::named(&name).into_iter().for_each(|value| on_change.emit(value))
        }),
    )
}
