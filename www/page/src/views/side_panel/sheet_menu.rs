//! The sheets of the workbook that the data came from.

use model::problem::job::Source;
use model::state::Action;
use yew::prelude::*;

use crate::problem::storage::{open_sheet, sheets_around, watch_workbook};
use crate::widgets::Select;

#[derive(Properties, PartialEq)]
struct SheetMenuProps {
    source: Source,
    dispatch: Callback<Action>,
}

/// The sheets of the workbook that the data came from.
#[component]
fn SheetMenu(SheetMenuProps { source, dispatch }: &SheetMenuProps) -> Html {
    let redraw = use_force_update();
    watch_workbook(Callback::from(move |()| redraw.force_update()));
    let Some((titles, index)) = sheets_around(source) else { return Html::default() };
    let options: Vec<_> =
        titles.into_iter().enumerate().map(|(index, title)| (index.to_string(), title)).collect();
    let dispatch = dispatch.clone();
    let on_change = move |index: String| open_sheet(index.parse().unwrap_or(0), &dispatch);
    html! { <Select label="Sheet" class="inline" {options} value={index.to_string()} {on_change} /> }
}
