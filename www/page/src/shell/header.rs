//! The top of the page: the title, the tabs, the buttons that act on the whole page, and the line for a newcomer.

use model::link::View;
use model::state::{Action, Popup};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser;
use crate::views::props::PageProps;
use crate::views::side_panel::panel_opener;
use crate::widgets::{Icon, icon_button, use_shortcuts};

/// Each view with its title and its key.
const TABS: [(View, &str, &str); 5] = [
    (View::Packaging, "Packaging", "1"),
    (View::Decomposition, "Decomposition", "2"),
    (View::Code, "Code", "3"),
    (View::Decoding, "Decoding", "5"),
    (View::Tradeoffs, "Trade-offs", "4"),
];

#[component]
pub fn Header(PageProps { link, dispatch }: &PageProps) -> Html {
    let open = dispatch.reform(|popup| Action::ShowPopup(Some(popup)));
    let present = dispatch.reform(|is_on: bool| {
        // The space bar should play next, not press the button again.
        browser::release_focus();
        Action::Present(is_on)
    });
    let is_embedded = link.framing.is_embedded;
    let is_presenting = link.framing.is_presenting;
    use_shortcuts({
        let open = open.clone();
        let present = present.clone();
        let dispatch = dispatch.clone();
        move |key| {
            match key {
                "?" => open.emit(Popup::Keys),
                _ if is_embedded => return false,
                "p" => present.emit(!is_presenting),
                // Clickers send F5 and Escape to start and end a show.
                "Escape" if is_presenting => present.emit(false),
                "F5" if is_presenting => {}
                _ => match TABS.iter().find(|tab| tab.2 == key) {
                    Some(&(view, ..)) => dispatch.emit(Action::Explore(view)),
                    None => return false,
                },
            }
            true
        }
    });

    let is_learning = link.lesson.is_some();
    let tab = |(view, title, _): (View, &'static str, &str)| {
        let onclick = dispatch.reform(move |_| Action::Explore(view));
        html! { <button aria-current={(view == link.own.view && !is_learning).then_some("page")} {onclick}>{title}</button> }
    };
    let learn = dispatch.reform(move |_| if is_learning { Action::LeaveLesson } else { Action::Learn });
    let practise = dispatch.reform(|_| Action::Explore(View::Practice));
    let check = dispatch.reform(|_| Action::Explore(View::Check));
    let tool = |title: &'static str, class: &'static str, is_current: bool, onclick: Callback<MouseEvent>| {
        html! { <button class={classes!("quiet", class)} aria-current={is_current.then_some("true")} {onclick}>{title}</button> }
    };
    html! {
        <header>
            <h1>{"Bounded Huffman"}</h1>
            if is_embedded {
                <a href={browser::url_with(&link.to_share().encode())} target="_blank" rel="noopener">{"Open the full page"}</a>
            } else {
                <nav class="tabs" aria-label="Views">{Html::from_iter(TABS.map(tab))}</nav>
                if link.shows_own_problem() && !is_presenting {
                    {panel_opener()}
                }
                <div class="page-tools">
                    if is_presenting {
                        {tool("End presenting", "", false, present.reform(|_| false))}
                    } else {
                        if link.shows_own_problem() {
                            {tool("Check my code", "check-in-header", link.own.view == View::Check, check)}
                        }
                        {tool("Learn", "", is_learning, learn)}
                        {tool("Practise", "", !is_learning && link.route().view == View::Practice, practise)}
                        // The lesson has its own, since scrolling up to these would leave the section being read.
                        if !is_learning {
                            {tool("Present", "wide-only", false, present.reform(|_| true))}
                            {tool("Export", "wide-only", false, open.reform(|_| Popup::Export))}
                            {tool("Share", "", false, open.reform(|_| Popup::Share))}
                        }
                    }
                    {icon_button(Icon::Theme, "Switch between light and dark", Some(Callback::from(|()| switch_theme())))}
                    <span class="wide-only">{icon_button(Icon::Help, "Keys", Some(open.reform(|()| Popup::Keys)))}</span>
                </div>
            }
        </header>
    }
}

/// Switches between light and dark, and stores the choice, which www/shell.js restores before the first paint.
fn switch_theme() {
    let theme = if browser::is_dark() { "light" } else { "dark" };
    browser::set_root_attribute("data-theme", theme);
    if let Some(storage) = browser::local_storage() {
        // Without storage, the choice lasts until the next reload.
        let _ = storage.set_item("bounded-huffman-theme", theme);
    }
}

/// The line that tells a newcomer what the page is and what to press.
pub fn introduction(dispatch: &Callback<Action>) -> Html {
    let learn = dispatch.reform(|_| Action::Learn);
    let check = dispatch.reform(|_| Action::Explore(View::Check));
    html! {
        <p class="introduction">
            <strong>{"Package-Merge"}</strong>
            {" finds the best prefix code within a length limit"}
            <span class="source">{", as in Baer’s paper "}<cite>{"D-ary Bounded-Length Huffman Coding"}</cite></span>{". "}
            <span class="ways-in">
                <button onclick={|_| press_play()}>{Icon::Play.draw()}{"Play it"}</button>
                {" or "}
                <button onclick={learn}>{"Learn why it works"}</button>
            </span>
            // A narrow header has no room for this way in.
            <span class="ways-in check-if-narrow">{" or "}<button onclick={check}>{"Check my code"}</button></span>
        </p>
    }
}

/// Only the player knows whether it is playing, so this goes through its own button.
fn press_play() {
    if let Ok(Some(button)) = browser::document().query_selector(".player .play") {
        button.unchecked_into::<HtmlElement>().click();
        // The space bar should pause next, as it does everywhere else.
        browser::release_focus();
    }
}
