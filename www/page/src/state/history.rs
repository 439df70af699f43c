//! Keeps the address bar and the state in step.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use model::state::{Action, AddressBar, HistoryWrite, State};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::browser;
use crate::widgets::use_listener;

/// Browsers refuse more than 100 changes of address in 30 seconds. After a burst, writes are spaced out.
const SPACING_MS: f64 = 500.0;
const BURST: f64 = 30.0;
/// A write can take as long as solving and drawing, so after an edit the picture goes first.
const AFTER_EDIT_MS: f64 = 40.0;

/// In the tab's session storage: an outdated fragment and its successor, on a line each.
const LATE_WRITE: &str = "bounded-huffman-late-write";

/// The fragment to start from. A reload picks its address before `beforeunload`, and so misses a write made then.
pub fn first_fragment() -> String {
    let late_write = browser::session_storage().and_then(|storage| {
        let noted = storage.get_item(LATE_WRITE).ok()??;
        storage.remove_item(LATE_WRITE).ok()?;
        Some(noted.strip_prefix(&browser::fragment())?.strip_prefix("\n#")?.to_owned())
    });
    if let Some((fragment, history)) = late_write.as_ref().zip(browser::window().history().ok()) {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&browser::url_with(fragment)));
    }
    late_write.unwrap_or_else(browser::fragment)
}

fn note_late_write(outdated: &str) {
    let current = browser::fragment();
    if let Some(storage) = browser::session_storage().filter(|_| current != outdated) {
        // Where storage is refused, only the last fraction of a second is lost.
        let _ = storage.set_item(LATE_WRITE, &format!("{outdated}\n{current}"));
    }
}

/// Writes the state to the address, and follows the address after Back and Forward.
#[hook]
pub fn use_history(state: &State, dispatch: &Callback<Action>) {
    let bar = use_mut_ref(AddressBar::default);
    // The time by which the writes so far would be done, had they been evenly spaced.
    let busy_until = use_mut_ref(|| 0.0_f64);
    let is_behind = bar.borrow().is_behind(&state.arrival);
    let is_changed = *bar.borrow().link() != *state.link;
    let is_edited = bar.borrow().link().route().job != state.link.route().job;
    let wait = *busy_until.borrow() - js_sys::Date::now() - BURST * SPACING_MS;
    let wait = if is_edited { wait.max(AFTER_EDIT_MS) } else { wait };

    let link = state.link.clone();
    let arrival = state.arrival.clone();
    let catch_up = Rc::new(move || {
        for write in bar.borrow_mut().catch_up(&link, &arrival) {
            busy_until.replace_with(|until| until.max(js_sys::Date::now()) + SPACING_MS);
            write_address(&write);
        }
    });
    let follow = dispatch.reform(Action::FollowAddress);
    use_listener(&["popstate"], move |_| follow.emit(browser::fragment()));
    let before_leaving = catch_up.clone();
    use_listener(&["beforeunload"], move |_| {
        let outdated = browser::fragment();
        before_leaving();
        note_late_write(&outdated);
    });
    use_effect(move || {
        let mut timer = None;
        if is_behind || is_changed && wait <= 0.0 {
            catch_up();
        } else if is_changed {
            timer = Some(Timeout::new(wait as u32, move || catch_up()));
        }
        move || drop(timer)
    });
}

fn write_address(write: &HistoryWrite) {
    let Ok(history) = browser::window().history() else { return };
    let (HistoryWrite::Replace(link) | HistoryWrite::Push(link)) = write;
    let url = browser::url_with(&link.encode());
    // An embedded page must not fill the history of the page around it.
    let is_pushed = matches!(write, HistoryWrite::Push(_)) && !link.framing.is_embedded;
    // If the browser refuses, as in a sandboxed frame, the page works on with a stale address.
    let _ = if is_pushed {
        history.push_state_with_url(&JsValue::NULL, "", Some(&url))
    } else {
        history.replace_state_with_url(&JsValue::NULL, "", Some(&url))
    };
}
