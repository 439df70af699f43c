//! Offers the code as a table or as source, the run on paper, and the drawings on the stage as pictures.

use std::rc::Rc;

use bounded_huffman::export::Format;
use gloo_timers::callback::Interval;
use model::link::Link;
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::{GetPrintout, GetTex, MOST_PRINTED_STEPS, TexKind};
use wasm_bindgen_futures::JsFuture;
use web_sys::Element;
use yew::prelude::*;

use super::download::refused;
use super::jpeg::use_jpeg_row;
use super::offer::{Offer, asking, maker};
use super::pictures::{self, on_stage};
use super::preview::Preview;
use super::printout::Sheets;
use super::row::{Control, Row};
use super::saver::Saver;
use crate::widgets::shared_callback;

/// How often the list of drawings is refreshed, because the stage may still be drawing behind the dialog.
const LOOK_AGAIN_MS: u32 = 100;

#[derive(Properties, PartialEq)]
pub struct ExportProps {
    /// `None` while the problem on show has no code.
    pub solved: Option<Solved>,
    pub link: Rc<Link>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn ExportDialog(ExportProps { solved, link, dispatch }: &ExportProps) -> Html {
    match solved.clone() {
        Some(solved) => html! { <Exports {solved} link={link.clone()} {dispatch} /> },
        None => {
            html! { <p class="notice failure">{"The present input has no code yet, so there is nothing to export."}</p> }
        }
    }
}

#[derive(Properties, PartialEq)]
struct ExportsProps {
    solved: Solved,
    link: Rc<Link>,
    dispatch: Callback<Action>,
}

#[component]
fn Exports(ExportsProps { solved, link, dispatch }: &ExportsProps) -> Html {
    let status = use_state(String::new);
    let sheets = use_state(|| None);
    let tasks = use_mut_ref(Vec::new);
    let saver = Saver { solved: solved.clone(), status: status.setter(), sheets: sheets.setter(), tasks };
    let drawings = use_state_eq(on_stage);
    use_effect_with(drawings.setter(), |setter| {
        let setter = setter.clone();
        let timer = Interval::new(LOOK_AGAIN_MS, move || setter.set(on_stage()));
        move || drop(timer)
    });
    let rule = use_state_eq(|| None);
    let jpeg = use_jpeg_row(solved, &rule, dispatch);

    let mut rows = Vec::new();
    // The coin table and the exercises show another problem than the solved job's, so they offer only their pictures.
    if !link.route().view.has_own_problem() {
        rows.extend(code_rows(solved, link));
        rows.push(jpeg);
        rows.push(print_row(&saver, link));
    }
    rows.extend(drawings.iter().map(|(name, drawing)| picture_row(solved, link, name, drawing)));

    let pointed = use_state_eq(String::new);
    let offers: Vec<&Offer> = rows.iter().flat_map(Row::offers).collect();
    let offer = offers.iter().find(|offer| offer.name == *pointed).or(offers.first()).copied();
    let previewed = offer.map(|offer| offer.name.clone());
    // The preview is made anew only if one of these changes, so they are all that an offer may depend on.
    let sources = (previewed.clone(), solved.clone(), link.clone(), *rule, (*drawings).clone());
    let offer = use_memo(sources, |_| offer.cloned());

    let names: Vec<String> = offers.iter().map(|offer| offer.name.clone()).collect();
    let on_point = Callback::from(move |name| pointed.set(name));
    let saver = Rc::new(saver);
    let on_save = shared_callback(&saver, Saver::save);
    let on_copy = shared_callback(&saver, Saver::copy);
    html! {
        <div class="exports">
            <div class="offers">
                {Html::from_iter(rows.iter().map(|row| row.draw(previewed.as_deref(), &on_point, &on_save)))}
                <p class="hint">{"Pictures show the step that is on the stage. Each view offers its own."}</p>
            </div>
            if let Some(offer) = Option::clone(&offer) {
                <Preview {offer} {names} on_choose={on_point} {on_copy} />
            }
            <p role="status">{&*status}</p>
            if let Some(sheets) = Option::clone(&sheets) {
                <Sheets ..sheets />
            }
        </div>
    }
}

fn code_rows(solved: &Solved, link: &Link) -> [Row; 2] {
    let file = |format: Format| Control::save(format.name(), None, Offer::code(solved, format));
    let latex = Control::save("LaTeX", None, tex(solved, link, TexKind::Table, "code"));
    let tables = vec![file(Format::Csv), file(Format::Json), latex];
    let sources = vec![file(Format::C), file(Format::Rust), file(Format::Python)];
    [
        Row::new("Code table", "The page opens CSV and JSON again.", tables),
        Row::new("Source code", "Lengths and codewords as arrays.", sources),
    ]
}

fn print_row(saver: &Saver, link: &Link) -> Row {
    let button = |title: &'static str, layout: &'static str| {
        let saver = saver.clone();
        let query = GetPrintout::new(link);
        Control::Other(
            html! { <button onclick={move |_| saver.print(query.clone(), layout)}>{title}</button> },
        )
    };
    let hint = format!("One step to a page, or three; at most {MOST_PRINTED_STEPS} at a time.");
    Row::new("Print the packaging", &hint, vec![button("Slides", "slides"), button("Handout", "handout")])
}

fn picture_row(solved: &Solved, link: &Link, name: &str, drawing: &Element) -> Row {
    let title = name.replace('-', " ");
    let shown = drawing.clone();
    let svg = maker(move || {
        let drawing = shown.clone();
        async move {
            let blob = pictures::svg(&drawing).await.map_err(refused)?;
            Ok(JsFuture::from(blob.text()).await.map_err(refused)?.as_string().unwrap_or_default())
        }
    });
    let shown = drawing.clone();
    let png = maker(move || {
        let drawing = shown.clone();
        async move { pictures::png(&drawing).await.map_err(refused) }
    });
    let mut controls = vec![
        Control::save("SVG", Some(&title), Offer::svg(format!("{name}.svg"), svg.clone())),
        Control::save("PNG", Some(&title), Offer::png(format!("{name}.png"), &svg, png)),
    ];
    let kind = TexKind::of_drawing(link.route().view, name);
    controls.extend(kind.map(|kind| Control::save("TikZ", Some(name), tex(solved, link, kind, name))));
    Row::new(&title, "", controls)
}

fn tex(solved: &Solved, link: &Link, kind: TexKind, name: &str) -> Offer {
    Offer::text(format!("{name}.tex"), "text/x-tex", asking(solved, GetTex::new(kind, link)))
}
