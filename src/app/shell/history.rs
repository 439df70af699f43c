//! Keeps the address bar and the state in step. Only moves between places add to the history.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::app::browser;
use crate::app::link::Link;
use crate::app::state::{Action, State};
use crate::app::widgets::use_listener;

/// Browsers refuse more than 100 changes of address in 30 seconds. After a burst, writes are spaced out.
const SPACING_MS: f64 = 500.0;
const BURST: f64 = 30.0;
/// A write can take as long as solving and drawing, so after an edit the picture goes first.
const AFTER_EDIT_MS: f64 = 40.0;

#[hook]
pub fn use_history(state: &State, dispatch: &Callback<Action>) {
    // What the address bar stands for. `None` while a link from it is on its way into the state.
    let written = use_mut_ref(|| None::<(Rc<Link>, u32)>);
    let busy_until = use_mut_ref(|| 0.0_f64);

    let (restore, forgotten) = (dispatch.reform(Action::Restore), written.clone());
    use_listener(&["hashchange"], move |_| {
        forgotten.take();
        restore.emit(browser::fragment());
    });

    let current = (state.link.clone(), state.visit);
    use_effect(move || {
        // A link as someone typed it stays in the address bar until the state moves on.
        let (link, visit) = written.borrow_mut().get_or_insert_with(|| current.clone()).clone();
        let (is_new_place, is_changed) = (visit != current.1, link != current.0);
        let wait = *busy_until.borrow() - js_sys::Date::now() - BURST * SPACING_MS;
        let wait = if link.job == current.0.job { wait } else { wait.max(AFTER_EDIT_MS) };
        let write = move || {
            busy_until.replace_with(|until| until.max(js_sys::Date::now()) + SPACING_MS);
            write_address(&current.0, is_new_place && is_changed);
            written.replace(Some(current));
        };
        let mut timer = None;
        if is_new_place || is_changed && wait <= 0.0 {
            write();
        } else if is_changed {
            timer = Some(Timeout::new(wait as u32, write));
        }
        move || drop(timer)
    });
}

fn write_address(link: &Link, is_new_place: bool) {
    let Ok(history) = browser::window().history() else { return };
    let url = browser::url_with(&link.encode());
    // If the browser refuses, as in a sandboxed frame, the page works on with a stale address.
    let _ = if is_new_place && !link.is_on("embed") {
        history.push_state_with_url(&JsValue::NULL, "", Some(&url))
    } else {
        history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
    };
}
