//! The first exercise: a whole run by hand, from the first package to the lengths.

use std::rc::Rc;

use model::views::practice::{Packing, Task};
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::board::{BoardProps, PracticeProps, response, use_board};
use super::own_forest::OwnForest;
use super::trays::tray;
use crate::browser;
use crate::widgets::prose;

/// The exercise on its own, for running text.
#[component]
pub fn PackagesExercise(props: &PracticeProps) -> Html {
    use_board(props).map(|board| html! { <PackagesBoard ..board /> }).unwrap_or_default()
}

#[component]
pub fn PackagesBoard(board: &BoardProps) -> Html {
    let (assignment, packing) = (&board.exercises.assignment, &board.exercises.packing);
    let (task, steps) = (packing.task(), packing.steps().len());
    let trays = Rc::new(packing.trays(assignment));
    // An index means another chip after each step, so what was pointed at before is forgotten.
    let pointing = use_state_eq(|| (steps, None));
    let pointed = pointing.1.filter(|_| pointing.0 == steps);
    let on_point = Callback::from(move |index| pointing.set((steps, index)));
    let on_press = board.edit(|exercises, index| exercises.packing.press(&exercises.assignment, index));

    let (bench, field) = (use_node_ref(), use_node_ref());
    let had_focus = has_focus(&bench);
    use_effect_with(steps, {
        let bench = bench.clone();
        // A step can take away the chip or the field that had the focus, and the keyboard must not lose its place.
        move |_| {
            if had_focus && (task == Task::Done || !has_focus(&bench)) {
                drop(bench.cast::<HtmlElement>().map(|bench| bench.focus()));
            }
        }
    });
    // The field keeps its own text, so that no drawing can come between two keys.
    let onsubmit = {
        let field = field.clone();
        board.edit(move |exercises, event: SubmitEvent| {
            event.prevent_default();
            if let Some(field) = field.cast::<HtmlInputElement>() {
                field.set_value(&exercises.packing.enter(&exercises.assignment, &field.value()));
            }
        })
    };

    // What was typed is out of date once the question has been answered in another way.
    let onclick = {
        let field = field.clone();
        move |event: MouseEvent| {
            if browser::closest(&event, ".trays button, .actions button, .picking").is_some() {
                field.cast::<HtmlInputElement>().into_iter().for_each(|field| field.set_value(""));
            }
        }
    };

    let is_done = task == Task::Done;
    let (title, placeholder) = packing.field_words();
    // Buttons that have nothing to do are greyed out rather than removed, so that they keep the focus.
    let actions = html! {
        <>
            <button aria-disabled={is_done.then_some("true")} onclick={board.click(|exercises| exercises.packing.reveal(&exercises.assignment))}>{"Show me"}</button>
            {board.replacing_button("Start again", |exercises| exercises.packing = Packing::new(&exercises.assignment))}
            if is_done {
                {board.onward.clone()}
            }
        </>
    };
    let purpose = match task {
        Task::Package => "trays",
        Task::Take | Task::Unpack => "trays cutting",
        Task::Lengths | Task::Done => "trays lengths",
    };
    html! {
        <div class="packing" {onclick}>
            <OwnForest exercises={board.exercises.clone()} trays={trays.clone()} {pointed} on_point={&on_point} on_press={&on_press} />
            <p class="question" aria-live="polite" aria-atomic="true">{prose(&packing.question(assignment))}</p>
            <div class="bench" ref={bench} tabindex="-1">
                <div class={purpose}>
                    {trays.iter().map(|each| tray(each, pointed, &on_point, &on_press)).collect::<Html>()}
                </div>
                <form {onsubmit} hidden={is_done}>
                    <label class="field inline">
                        <span>{title}</span>
                        <input ref={field} {placeholder} inputmode="decimal" enterkeyhint="go" autocomplete="off" />
                    </label>
                    <button class="primary">{"Check"}</button>
                </form>
            </div>
            {response(&packing.verdict, actions)}
        </div>
    }
}

fn has_focus(node: &NodeRef) -> bool {
    node.get().is_some_and(|node| node.contains(browser::document().active_element().as_deref()))
}
