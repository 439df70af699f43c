//! Saves the code as a table or as source, and the drawings on the stage as pictures.

use bounded_huffman::export::Format;
use gloo_timers::callback::Interval;
use js_sys::Uint8Array;
use model::export::GetFile;
use model::study::Session;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use super::{download, picture};
use crate::engine::{Fetch, Ticket, ask};

/// How often the list of drawings is refreshed, because the stage may still be drawing behind the dialog.
const LOOK_AGAIN_MS: u32 = 100;
const REFUSED: &str = "The browser would not make this file.";

#[derive(Properties, PartialEq)]
pub struct ExportProps {
    /// `None` while the problem on show has no code.
    pub session: Option<Session>,
}

#[component]
pub fn ExportDialog(ExportProps { session }: &ExportProps) -> Html {
    let status = use_state(String::new);
    let request = use_mut_ref(|| None::<Ticket>);
    let drawings = use_state_eq(picture::on_stage);
    use_effect_with(drawings.setter(), |setter| {
        let setter = setter.clone();
        let timer = Interval::new(LOOK_AGAIN_MS, move || setter.set(picture::on_stage()));
        move || drop(timer)
    });

    let Some(session) = session else {
        return html! { <p class="notice failure">{"The present input has no code yet, so there is nothing to export."}</p> };
    };

    let file_button = |format: Format| {
        let (session, status, request) = (session.clone(), status.setter(), request.clone());
        let onclick = move |_| {
            let (status, name) = (status.clone(), format!("code.{}", format.extension()));
            status.set(format!("Writing {name}…"));
            let ticket = ask(&session.job, GetFile::new(format), move |fetch| match fetch {
                Fetch::Working(_) => {}
                Fetch::Done(Ok(text)) => {
                    let blob = download::typed_blob(&Uint8Array::from(text.as_bytes()), format.media_type());
                    status.set(report(&name, blob.and_then(|blob| download::save(&name, &blob)).is_ok()));
                }
                Fetch::Done(Err(failure)) | Fetch::Failed(failure) => status.set(failure.message),
            });
            request.replace(Some(ticket));
        };
        html! { <button {onclick}>{format.name()}</button> }
    };
    let picture_button = |name: &str, drawing: &Element, kind: &'static str| {
        let (file, drawing, status) =
            (format!("{name}.{}", kind.to_ascii_lowercase()), drawing.clone(), status.setter());
        let onclick = move |_| {
            let (file, drawing, status) = (file.clone(), drawing.clone(), status.clone());
            spawn_local(async move {
                let blob =
                    if kind == "SVG" { picture::svg(&drawing).await } else { picture::png(&drawing).await };
                status.set(report(&file, blob.and_then(|blob| download::save(&file, &blob)).is_ok()));
            });
        };
        html! { <button {onclick} aria-label={format!("{} as {kind}", name.replace('-', " "))}>{kind}</button> }
    };
    html! {
        <div class="exports">
            <div>
                <p><b>{"Code table"}</b><span class="hint">{"The page opens it again, settings included."}</span></p>
                {Html::from_iter([Format::Csv, Format::Json].map(file_button))}
            </div>
            <div>
                <p><b>{"Source code"}</b><span class="hint">{"Lengths and codewords as arrays."}</span></p>
                {Html::from_iter([Format::C, Format::Rust, Format::Python].map(file_button))}
            </div>
            for (name, drawing) in drawings.iter() {
                <div>
                    <p><b>{name.replace('-', " ")}</b></p>
                    {Html::from_iter(["SVG", "PNG"].map(|kind| picture_button(name, drawing, kind)))}
                </div>
            }
            <p class="hint">{"Pictures are saved as they stand on the stage. Each view offers its own."}</p>
            <p role="status">{&*status}</p>
        </div>
    }
}

fn report(name: &str, is_saved: bool) -> String {
    if is_saved { format!("Saved {name}.") } else { REFUSED.into() }
}
