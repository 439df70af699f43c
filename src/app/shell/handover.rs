//! The page is built twice. The lean build draws the first picture; the full one is fetched when
//! a link needs a view that the lean one lacks, and takes its place and its state.

use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Array, Reflect};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::{App, AppProps, FullPage};
use crate::app::browser;
use crate::app::engine::{self, LargeFile};
use crate::app::state::{Action, Popup, State};
use crate::app::widgets::use_listener;

/// Sent by a build as it starts. The one that is running answers on the event, and stops.
const TAKING_OVER: &str = "taking-over";
const ANSWER: &str = "state";
/// Heard by www/shell.js.
const FULL_PAGE_NEEDED: &str = "full-page-needed";
const FULL_PAGE_FAILED: &str = "full-page-failed";

/// Replaces the loading notice, or the lean page.
pub fn start(full_page: Option<FullPage>) -> Option<()> {
    browser::report_panics();
    let focused = browser::document().query_selector("header :focus").ok()?;
    let focused = focused.and_then(|button| button.get_attribute("name"));
    let inherited =
        Reflect::get(&browser::send(TAKING_OVER)?.into(), &ANSWER.into()).ok()?.dyn_into::<Array>().ok();
    let initial =
        Rc::new(inherited.map_or_else(|| State::new(&browser::fragment(), None), |parts| unpack(&parts)));

    // A new root, because each build's Yew leaves its own marks on the one it uses.
    let old_root = browser::document().get_element_by_id("app")?;
    let root: Element = old_root.clone_node().ok()?.unchecked_into();
    old_root.replace_with_with_node_1(&root).ok()?;
    let app =
        yew::Renderer::<App>::with_root_and_props(root, AppProps { initial, full_page, focused }).render();
    EventListener::once(&browser::window(), TAKING_OVER, move |_| {
        app.destroy();
        engine::stop_worker();
    })
    .forget();
    Some(())
}

/// The two builds share no memory, so the state crosses as JavaScript values.
fn pack(state: &State) -> Array {
    let parts = Array::of4(
        &state.link.encode().into(),
        &state.notice.as_deref().into(),
        &state.before_lesson.as_deref().into(),
        &state.popup.map(|popup| popup as u8).into(),
    );
    if let Some(file) = &state.kept_file {
        parts.push(&file.name.as_str().into());
        parts.push(&file.blob);
    }
    parts
}

fn unpack(parts: &Array) -> State {
    let text = |index: u32| parts.get(index).as_string();
    let file = text(4).map(|name| Rc::new(LargeFile { name, blob: parts.get(5).unchecked_into() }));
    let popup = parts.get(3).as_f64().map(|popup| Popup::ALL[popup as usize]);
    State { notice: text(1), before_lesson: text(2), popup, ..State::new(&text(0).unwrap_or_default(), file) }
}

/// Asks for the full build while `is_needed`, and hands it the state when it comes.
#[hook]
pub fn use_handover(state: &State, is_needed: bool, focused: Option<&str>, dispatch: &Callback<Action>) {
    use_effect_with(is_needed, |&is_needed| drop(is_needed.then(|| browser::send(FULL_PAGE_NEEDED))));
    let unfocused = use_mut_ref(|| focused.map(str::to_owned));
    // A dialog holds the focus for as long as it is open.
    use_effect_with(state.popup.is_none(), move |&is_free| {
        let name = unfocused.borrow_mut().take_if(|_| is_free);
        let button = name
            .and_then(|name| browser::document().query_selector(&format!("header [name='{name}']")).ok()?);
        drop(button.map(|button| button.unchecked_into::<HtmlElement>().focus()));
    });
    let (state, dispatch) = (state.clone(), dispatch.clone());
    use_listener(&[TAKING_OVER, FULL_PAGE_FAILED], move |event| {
        if event.type_() == FULL_PAGE_FAILED {
            let notice =
                "This part of the page could not be loaded. Check the connection and reload the page.";
            dispatch.emit(Action::ShowPopup(None));
            return dispatch.emit(Action::Notify(Some(notice.into())));
        }
        // An event takes any property.
        let _ = Reflect::set(event, &ANSWER.into(), &pack(&state));
    });
}
