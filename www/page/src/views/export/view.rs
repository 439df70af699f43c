//! Offers the code as a table or as source, the run on paper, and the drawings on the stage as pictures.

use std::rc::Rc;

use bounded_huffman::export::Format;
use gloo_timers::callback::Interval;
use model::link::Link;
use model::problem::solving::Solved;
use model::state::Action;
use model::views::export::{GetFile, GetPrintout, GetTex, MOST_PRINTED_STEPS, TexKind};
use yew::prelude::*;

use super::jpeg::jpeg_row;
use super::pictures::on_stage;
use super::printout::Sheets;
use super::saver::Saver;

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
    let status = use_state(String::new);
    let sheets = use_state(|| None);
    let request = use_mut_ref(|| None);
    let drawings = use_state_eq(on_stage);
    use_effect_with(drawings.setter(), |setter| {
        let setter = setter.clone();
        let timer = Interval::new(LOOK_AGAIN_MS, move || setter.set(on_stage()));
        move || drop(timer)
    });

    let Some(solved) = solved.clone() else {
        return html! { <p class="notice failure">{"The present input has no code yet, so there is nothing to export."}</p> };
    };
    let saver = Saver { solved, status: status.setter(), sheets: sheets.setter(), request };
    let file = |format: Format| {
        let name = format!("code.{}", format.extension());
        button(&saver, format.name(), None, move |saver| {
            saver.save_text(GetFile::new(format), name.clone(), format.media_type())
        })
    };
    let tex = |title: &'static str, kind: TexKind, drawing: Option<&str>| {
        let query = GetTex::new(kind, link);
        let name = format!("{}.tex", drawing.unwrap_or("code"));
        button(&saver, title, drawing, move |saver| {
            saver.save_text(query.clone(), name.clone(), "text/x-tex")
        })
    };
    let print = |title: &'static str, layout: &'static str| {
        let query = GetPrintout::new(link);
        button(&saver, title, None, move |saver| saver.print(query.clone(), layout))
    };

    let view = link.route().view;
    let tables = vec![file(Format::Csv), file(Format::Json), tex("LaTeX", TexKind::Table, None)];
    let sources = vec![file(Format::C), file(Format::Rust), file(Format::Python)];
    let mut rows = Vec::new();
    // The coin table and the exercises show another problem than the solved job's, so they offer only their pictures.
    if !view.has_own_problem() {
        rows.push(row("Code table", "The page opens CSV and JSON again.", tables));
        rows.push(row("Source code", "Lengths and codewords as arrays.", sources));
        rows.push(jpeg_row(&saver, dispatch));
        let hint = format!("One step to a page, or three; at most {MOST_PRINTED_STEPS} at a time.");
        rows.push(row(
            "Print the packaging",
            &hint,
            vec![print("Slides", "slides"), print("Handout", "handout")],
        ));
    }
    for (name, drawing) in drawings.iter() {
        let title = name.replace('-', " ");
        let mut buttons = Vec::new();
        for kind in ["SVG", "PNG"] {
            let name = name.clone();
            let drawing = drawing.clone();
            buttons.push(button(&saver, kind, Some(&title), move |saver| {
                saver.save_picture(&drawing, &name, kind)
            }));
        }
        buttons.extend(TexKind::of_drawing(view, name).map(|kind| tex("TikZ", kind, Some(name))));
        rows.push(row(&title, "", buttons));
    }
    html! {
        <div class="exports">
            {Html::from_iter(rows)}
            <p class="hint">{"Pictures show the step that is on the stage. Each view offers its own."}</p>
            <p role="status">{&*status}</p>
            if let Some(sheets) = Option::clone(&sheets) {
                <Sheets ..sheets />
            }
        </div>
    }
}

/// A button that has the saver act. `subject` names what is saved, for those who cannot see the button's row.
fn button(saver: &Saver, title: &'static str, subject: Option<&str>, act: impl Fn(&Saver) + 'static) -> Html {
    let saver = saver.clone();
    let label = subject.map(|subject| format!("{subject} as {title}"));
    html! { <button onclick={move |_| act(&saver)} aria-label={label}>{title}</button> }
}

pub(super) fn row(title: &str, hint: &str, buttons: Vec<Html>) -> Html {
    html! { <div><p><b>{title}</b><span class="hint">{hint}</span></p>{Html::from_iter(buttons)}</div> }
}
