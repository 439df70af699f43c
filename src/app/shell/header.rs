//! The title, the tabs, and the buttons that act on the whole page.

use std::rc::Rc;

use yew::prelude::*;

use super::keys::key_list;
use super::share::Share;
use crate::app::browser;
use crate::app::engine::Session;
use crate::app::link::{Link, View};
use crate::app::state::Action;
use crate::app::widgets::{Dialog, Icon, icon_button, use_shortcuts};

const TABS: [(View, &str); 4] = [
    (View::Packaging, "Packaging"),
    (View::Decomposition, "Decomposition"),
    (View::Code, "Code"),
    (View::Tradeoffs, "Trade-offs"),
];

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    pub link: Rc<Link>,
    pub session: Option<Session>,
    pub dispatch: Callback<Action>,
}

#[derive(Clone, Copy, PartialEq)]
enum Popup {
    Keys,
    Share,
}

#[component]
pub fn Header(HeaderProps { link, session, dispatch }: &HeaderProps) -> Html {
    let popup = use_state(|| None);
    let open = use_callback(popup.setter(), |popup: Option<Popup>, setter| setter.set(popup));
    let present = dispatch.reform(|is_on: bool| {
        // The space bar should play next, not press the button again.
        browser::release_focus();
        Action::SetExtra("present", is_on.then(|| "1".into()))
    });
    let (is_embedded, is_presenting) = (link.is_on("embed"), link.is_on("present"));
    use_shortcuts({
        let (open, present, dispatch) = (open.clone(), present.clone(), dispatch.clone());
        move |key| {
            match key {
                "?" => open.emit(Some(Popup::Keys)),
                _ if is_embedded => return false,
                "p" => present.emit(!is_presenting),
                // Clickers send F5 and Escape to start and end a show.
                "Escape" if is_presenting => present.emit(false),
                "F5" if is_presenting => {}
                "1" | "2" | "3" | "4" => {
                    dispatch.emit(Action::ShowView(TABS[usize::from(key.as_bytes()[0] - b'1')].0))
                }
                _ => return false,
            }
            true
        }
    });

    let tab = |(view, title): (View, &'static str)| {
        let onclick = dispatch.reform(move |_| Action::ShowView(view));
        html! { <button aria-current={(view == link.view).then_some("page")} {onclick}>{title}</button> }
    };
    let on_close = open.reform(|()| None);
    html! {
        <header>
            <h1>{"Bounded Huffman"}</h1>
            if is_embedded {
                <a href={browser::url_with(&link.on_its_own().encode())} target="_blank" rel="noopener">{"Open the full page"}</a>
            } else {
                <nav class="tabs" aria-label="Views">{Html::from_iter(TABS.map(tab))}</nav>
                <div class="page-tools">
                    if is_presenting {
                        <button class="quiet" onclick={present.reform(|_| false)}>{"End presenting"}</button>
                    } else {
                        <button class="quiet wide-only" onclick={present.reform(|_| true)}>{"Present"}</button>
                        <button class="quiet" onclick={open.reform(|_| Some(Popup::Share))}>{"Share"}</button>
                    }
                    {icon_button(Icon::Theme, "Switch between light and dark", Some(Callback::from(|()| switch_theme())))}
                    <span class="wide-only">{icon_button(Icon::Help, "Keys", Some(open.reform(|()| Some(Popup::Keys))))}</span>
                </div>
            }
            {match *popup {
                Some(Popup::Keys) => html! { <Dialog title="Keys" {on_close}>{key_list()}</Dialog> },
                Some(Popup::Share) => html! { <Dialog title="Share" {on_close}><Share link={link.clone()} session={session.clone()} /></Dialog> },
                None => Html::default(),
            }}
        </header>
    }
}

/// The page shell reads the choice back before the first paint.
fn switch_theme() {
    let root = browser::document().document_element();
    let prefers_dark = || {
        browser::window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches())
    };
    let is_dark = root
        .and_then(|root| root.get_attribute("data-theme"))
        .map_or_else(prefers_dark, |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    browser::set_root_attribute("data-theme", theme);
    if let Ok(Some(storage)) = browser::window().local_storage() {
        // Without storage, the choice lasts until the next reload.
        let _ = storage.set_item("bounded-huffman-theme", theme);
    }
}
