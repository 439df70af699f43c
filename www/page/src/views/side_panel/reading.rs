//! How the data or a code was read, and the means to overrule that.

use std::rc::Rc;

use bounded_huffman::input::{Choice, OptionKey, Options, Remedy};
use model::problem::job::Source;
use model::problem::solving::Interpretation;
use model::state::{Action, TextBox};
use model::views::side_panel::{Change, Menus, SplitTable, counting_in_words, left_out_in_words, mark_name};
use yew::prelude::*;

use super::split_table::SplitTableView;
use crate::widgets::{Dialog, Select};

const NUMBERS: &str = "numbers";

#[derive(Properties, PartialEq)]
pub struct ReadingProps {
    pub text_box: TextBox,
    pub source: Source,
    pub options: Options,
    /// The doubts of an example are known, and need not be shown unasked.
    #[prop_or_default]
    pub is_example: bool,
    pub interpretation: Rc<Interpretation>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn ReadingPanel(props: &ReadingProps) -> Html {
    let ReadingProps { text_box, source, options, is_example, interpretation, dispatch } = props;
    let text_box = *text_box;
    // Once the user has opened or used the table it stays open. Once closed, it stays so only for that data.
    let is_pinned = use_state(|| false);
    let closed_for = use_state(|| None);
    let is_enlarged = use_state(|| false);
    let opens_itself =
        interpretation.needs_a_look(options) && !is_example && closed_for.as_ref() != Some(source);
    let is_open = *is_pinned || opens_itself && !interpretation.preview.rows.is_empty();
    let toggle = {
        let is_pinned = is_pinned.clone();
        let closed_for = closed_for.clone();
        let source = source.clone();
        move |_| {
            is_pinned.set(!is_open);
            closed_for.set(is_open.then(|| source.clone()));
        }
    };
    let set_option = {
        let dispatch = dispatch.clone();
        Callback::from(move |(key, value): (OptionKey, String)| {
            is_pinned.set(is_open);
            dispatch.emit(text_box.set_option(key, value));
        })
    };
    let table = use_memo((interpretation.clone(), is_open), |(interpretation, is_open)| {
        if *is_open { SplitTable::new(interpretation, text_box) } else { SplitTable::default() }
    });
    let has_heads = !table.heads.is_empty() || table.rows.iter().any(|row| row.head.is_some());
    let Menus { open, settled } = Menus::new(interpretation, has_heads);
    let has_table = options.count().or(interpretation.counted).is_none() && source.size() != Some(0);
    let enlarge = |is_on: bool| {
        let is_enlarged = is_enlarged.clone();
        Callback::from(move |()| is_enlarged.set(is_on))
    };
    // The side panel is narrow, so the menus wait in the dialog unless there is no table to enlarge.
    let has_rows = !table.rows.is_empty();
    let contents = html! {
        <div class="as-read">
            {marked_table(&table, interpretation, options, &set_option)}
            if *is_enlarged {
                {menus(&[&open[..], &settled[..]].concat(), &set_option)}
            } else if !has_rows {
                {menus(&settled, &set_option)}
            }
        </div>
    };
    let last_resort = if has_table { last_resorts(source, options, &set_option) } else { Html::default() };
    let reading = &interpretation.reading;
    html! {
        <div class="reading">
            if let Some(why) = counting_in_words(interpretation, options) {
                <p class="note counted" role="status">
                    {why}{" "}
                    <button class="quiet" onclick={dispatch.reform(|_| Action::SetCount(None))}>{"Read it as weights"}</button>
                </p>
            }
            // The verdict on a code says what was read.
            if !reading.summary.is_empty() && text_box == TextBox::Weights {
                <p class="read-as">{"Read as "}{&reading.summary}</p>
            }
            if has_table || !settled.is_empty() {
                <div class="reading-tools">
                    <button class="disclosure" aria-expanded={is_open.to_string()} onclick={toggle}>{"How it was read"}</button>
                    if has_rows {
                        <button class="quiet" onclick={enlarge(true).reform(|_| ())}>{"More choices…"}</button>
                    }
                </div>
            }
            if *is_enlarged {
                <Dialog title="How it was read" on_close={enlarge(false)}>
                    <p class="hint">{&reading.summary}</p>
                    {contents}
                    {last_resort}
                </Dialog>
            } else {
                if is_open {
                    {contents}
                }
                for note in &reading.notes {
                    <p class="note">{note}</p>
                }
                if options.is_set(OptionKey::Part) {
                    <button onclick={set_option.reform(|_| (OptionKey::Part, String::new()))}>{"Read the whole text"}</button>
                }
                {menus(&open, &set_option)}
                if is_open {
                    {last_resort}
                }
            }
        </div>
    }
}

type SetOption = Callback<(OptionKey, String)>;

fn marked_table(
    table: &Rc<SplitTable>,
    interpretation: &Interpretation,
    options: &Options,
    set_option: &SetOption,
) -> Html {
    let options = options.clone();
    let set_option = set_option.clone();
    let on_change = move |change: Change| {
        change.new_options(&options).into_iter().for_each(|option| set_option.emit(option))
    };
    html! {
        if !table.rows.is_empty() {
            <SplitTableView {table} {on_change} />
            <p class="mark-legend">
                <span class="hint">{"Key: "}</span>
                for mark in table.marks() {
                    <span class="datum" data-mark={mark_name(mark)}>{mark_name(mark)}</span>
                }
            </p>
            <p class="hint">
                if !interpretation.is_refused {
                    {left_out_in_words(&interpretation.preview)}{" "}
                }
                {table.hint()}
            </p>
        }
    }
}

fn menus(choices: &[(OptionKey, &Choice)], set_option: &SetOption) -> Html {
    let select = |&(key, choice): &(OptionKey, &Choice)| {
        let options: Vec<_> =
            choice.options.iter().map(|option| (option.value.clone(), option.title.clone())).collect();
        let on_change = set_option.reform(move |value| (key, value));
        html! { <Select key={key.name()} label={choice.title.clone()} {options} value={choice.taken.clone()} {on_change} /> }
    };
    html! { <div class="menus">{Html::from_iter(choices.iter().map(select))}</div> }
}

fn last_resorts(source: &Source, options: &Options, set_option: &SetOption) -> Html {
    let is_on = options.pairs().contains(&(OptionKey::Separator.name(), NUMBERS.into()));
    let onclick = set_option.reform(move |_| (OptionKey::Separator, if is_on { "" } else { NUMBERS }.into()));
    let can_select = source.size().is_some_and(Source::fits_inline) && !options.is_set(OptionKey::Part);
    html! {
        <div class="last-resorts">
            <button {onclick}>{if is_on { "Look for a table again" } else { "Take the numbers in this text" }}</button>
            if can_select {
                <p class="hint">{"Or select a part in the box, to read only that."}</p>
            }
        </div>
    }
}

/// A button for each of the reader's remedies.
pub fn remedy_buttons(remedies: &[Remedy], text_box: TextBox, dispatch: &Callback<Action>) -> Html {
    let button = |remedy: &Remedy| {
        let action = text_box.set_option(OptionKey::named(&remedy.key)?, remedy.value.clone());
        Some(html! { <button onclick={dispatch.reform(move |_| action.clone())}>{&remedy.title}</button> })
    };
    Html::from_iter(remedies.iter().filter_map(button))
}
