//! What opens over the page: the list of keys, and the frame around the Share and Export dialogs.

use model::problem::solving::Solved;
use model::state::{Action, Popup};
use yew::prelude::*;

use super::share::ShareDialog;
use crate::views::export::ExportDialog;
use crate::views::props::PageProps;
use crate::widgets::Dialog;

const KEYS: &[(&[&str], &str)] = &[
    (&["Space", "K"], "Play or pause"),
    (&["→", "Page Down"], "Step forward"),
    (&["←", "Page Up"], "Step back"),
    (&["Home", "End"], "First or last step"),
    (&["+", "−"], "Faster or slower"),
    (&["S"], "Step by level or by single package"),
    (&["1", "2", "3", "4", "5"], "Packaging, Decomposition, Code, Trade-offs, Decoding"),
    (&["P", "Esc"], "Start or end presenting"),
    (&["Tab", "arrows", "Enter"], "Into a drawing, about in it, and pick or zoom"),
    (&["↑", "↓"], "On a symbol’s bar: heavier or lighter; with Shift, ten steps"),
    (&["Ctrl+Z", "⌘Z"], "Undo a moved bar or bound; with Shift, redo it"),
    (&["←", "→"], "On a symbol’s bar: the bar beside it"),
    (&["[", "]"], "A lower or higher maximum length"),
    (&["{", "}"], "A lower or higher minimum length"),
    (&[",", "."], "In Decoding: a smaller or larger first table"),
    (&["+", "−"], "In the forest: zoom in or out"),
    (&["+", "−", "Home"], "In the code tree: zoom in, zoom out, show all"),
    (&["←", "→", "Esc"], "With a chart enlarged: the others, or back to all"),
    (&["A", "B", "G", "D"], "In an exercise: mark with A, B, Γ or Δ"),
    (&["↑", "↓"], "In Kraft’s budget: a shorter or longer codeword"),
    (&["↑", "↓"], "In a setting: one more or one less"),
    (&["?"], "This list"),
];

fn key_list() -> Html {
    html! {
        <dl class="keys">
            for &(keys, effect) in KEYS {
                <dt>for key in keys { <kbd>{*key}</kbd> }</dt>
                <dd>{effect}</dd>
            }
        </dl>
    }
}

/// The dialog of a popup. `solved` is the problem on show, if that has a code.
pub fn dialog_of(popup: Popup, page: PageProps, solved: Option<Solved>) -> Html {
    let on_close = page.dispatch.reform(|()| Action::ShowPopup(None));
    let (title, contents) = match popup {
        Popup::Keys => ("Keys", key_list()),
        Popup::Share => {
            ("Share", html! { <ShareDialog {solved} link={page.link} dispatch={page.dispatch} /> })
        }
        Popup::Export => {
            ("Export", html! { <ExportDialog {solved} link={page.link} dispatch={page.dispatch} /> })
        }
    };
    html! { <Dialog key={title} {title} {on_close}>{contents}</Dialog> }
}
