//! Ways to handle events: on the window, from the keyboard, and with data that several handlers share.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use yew::prelude::*;

use crate::browser;

/// Listens on the window for as long as the component lasts, and calls the handler of the latest render.
#[hook]
pub fn use_listener<F>(names: &'static [&'static str], handler: F)
where
    F: Fn(&Event) + 'static,
{
    use_listener_in(EventListenerPhase::Bubble, names, handler);
}

#[hook]
fn use_listener_in<F>(phase: EventListenerPhase, names: &'static [&'static str], handler: F)
where
    F: Fn(&Event) + 'static,
{
    let handler = Rc::new(handler);
    let latest = use_mut_ref(|| handler.clone());
    latest.replace(handler);
    // This is a memo because an effect would run only after the first paint, and a key pressed before that
    // would be lost.
    use_memo((), move |()| {
        let listen = |name: &&'static str| {
            let latest = latest.clone();
            let options = EventListenerOptions { phase, passive: false };
            EventListener::new_with_options(&browser::window(), *name, options, move |event| {
                let handler = latest.borrow().clone();
                handler(event);
            })
        };
        names.iter().map(listen).collect::<Vec<EventListener>>()
    });
}

/// Offers each key pressed outside a text field to `handler`, which says whether it used it. A clicker's keys
/// are offered wherever the focus is, and before the focused element can take them.
#[hook]
pub fn use_shortcuts<F>(handler: F)
where
    F: Fn(&str) -> bool + 'static,
{
    let offer = Rc::new(move |event: &Event| {
        let is_used = browser::shortcut(event).is_some_and(|key| handler(&key));
        if is_used {
            event.prevent_default();
        }
        is_used
    });
    let offer_first = offer.clone();
    use_listener_in(EventListenerPhase::Capture, &["keydown"], move |event| {
        if browser::is_page_turn(event) && offer_first(event) {
            event.stop_propagation();
        }
    });
    use_listener(&["keydown"], move |event| {
        if !browser::is_page_turn(event) {
            offer(event);
        }
    });
}

/// Offers the keys pressed on an element to `handler`, which says whether it used them.
pub fn on_keys(handler: impl Fn(&str) -> bool + 'static) -> Callback<KeyboardEvent> {
    on_keys_with_shift(move |key, _| handler(key))
}

/// As [`on_keys`], for a handler that also hears whether Shift is down.
pub fn on_keys_with_shift(handler: impl Fn(&str, bool) -> bool + 'static) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if !event.alt_key() && !event.meta_key() && handler(&event.key(), event.shift_key()) {
            event.prevent_default();
        }
    })
}

/// A callback that is handed `shared`, so that several handlers can use what one render knows.
pub fn shared_callback<Shared: 'static, In: 'static, Out: 'static>(
    shared: &Rc<Shared>,
    handler: fn(&Shared, In) -> Out,
) -> Callback<In, Out> {
    let shared = shared.clone();
    Callback::from(move |input| handler(&shared, input))
}
