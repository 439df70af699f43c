//! How the data was read, and the means to overrule that.

use bounded_huffman::input::{Choice, OptionKey, Reading};
use model::state::Action;
use yew::prelude::*;

use crate::widgets::Select;

pub fn reading_controls(reading: &Reading, dispatch: &Callback<Action>) -> Html {
    let select = |(key, choice): (OptionKey, &Choice)| {
        let options: Vec<_> =
            choice.options.iter().map(|option| (option.value.clone(), option.title.clone())).collect();
        let on_change = dispatch.reform(move |value| Action::SetOption(key, value));
        html! { <Select key={key.name()} label={choice.title.clone()} {options} value={choice.taken.clone()} {on_change} /> }
    };
    // Counting is left out, since it has a control of its own. The weight column is never folded away if
    // there are several to choose from.
    let choices = reading.choices.iter().filter_map(|choice| Some((OptionKey::named(&choice.key)?, choice)));
    let (open, settled): (Vec<_>, Vec<_>) =
        choices.filter(|&(key, _)| key != OptionKey::Count).partition(|&(key, choice)| {
            choice.in_doubt || key == OptionKey::WeightColumn && choice.options.len() > 2
        });
    html! {
        <div class="reading">
            if !reading.summary.is_empty() {
                <p class="read-as">{"Read as "}{&reading.summary}</p>
            }
            for note in &reading.notes {
                <p class="note">{note}</p>
            }
            {Html::from_iter(open.into_iter().map(select))}
            if !settled.is_empty() {
                <details>
                    <summary>{"Read it differently"}</summary>
                    {Html::from_iter(settled.into_iter().map(select))}
                </details>
            }
        </div>
    }
}
