//! The run on paper: a sheet for each step. Only print shows it, and www/styles/printout.css lays it out.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use model::figures::forest::Amount;
use model::figures::grid::frame_picture;
use model::problem::playback::Phase;
use model::problem::solving::Solved;
use model::text::{grouped, width_markup};
use model::views::export::Printout;
use yew::prelude::*;

use crate::browser;
use crate::figures::forest::amount_derivation;
use crate::figures::grid::legend;
use crate::widgets::{prose, svg};

#[derive(Clone, Properties)]
pub struct SheetsProps {
    pub solved: Solved,
    pub printout: Rc<Printout>,
}

/// Each answer is printed once, even if it is like the last.
impl PartialEq for SheetsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.printout, &other.printout)
    }
}

/// Adds the sheets one at a time, so that the page keeps answering, and then opens the browser's print dialog.
#[component]
pub fn Sheets(sheets: &SheetsProps) -> Html {
    let printout = &sheets.printout;
    let progress = use_state(|| (sheets.clone(), 0));
    let drawn = if progress.0 == *sheets { progress.1 } else { 0 };
    use_effect_with((sheets.clone(), drawn), move |(sheets, drawn)| {
        let next = (sheets.clone(), drawn + 1);
        let is_complete = *drawn == sheets.printout.steps.len();
        // Printing blocks, so it waits until Yew has finished. A browser that will not print says so itself.
        let timer =
            Timeout::new(
                0,
                move || if is_complete { drop(browser::window().print()) } else { progress.set(next) },
            );
        move || drop(timer)
    });
    let class = classes!("printout", printout.kind.name(), printout.is_tall.then_some("tall"));
    let pages = html! {
        <div {class}>
            for index in 0..drawn {
                <Sheet key={index} sheets={sheets.clone()} {index} />
            }
        </div>
    };
    // Outside the page, the sheets can be all that is printed.
    browser::document().body().map(|body| create_portal(pages, body.into())).unwrap_or_default()
}

#[derive(Properties, PartialEq)]
struct SheetProps {
    sheets: SheetsProps,
    index: usize,
}

#[component]
fn Sheet(SheetProps { sheets, index }: &SheetProps) -> Html {
    let summary = &sheets.solved.summary;
    let printout = &sheets.printout;
    let (frame, _) = &printout.steps[*index];
    let layout = printout.grid_layout(summary);
    let [grid, forest] = printout.draw(summary, *index);
    let second = match Amount::new(summary).filter(|_| frame.phase == Phase::Start) {
        Some(amount) => amount_derivation(&amount),
        None => svg::still("forest", &forest),
    };
    let step = format!("{{*Step {}}} of {}", grouped(frame.step), grouped(frame.last_step));
    html! {
        <section class={classes!("sheet", (!layout.has_cells()).then_some("overview"))}>
            <p class="step">{prose(&step)}</p>
            <p class="problem">{prose(&Printout::title(summary))}</p>
            <p class="sentence">{prose(&frame.sentence)}</p>
            {svg::still("grid", &grid)}
            {legend(&frame_picture(summary, frame, None), &layout, false)}
            <p class="owed">{prose(&format!("Still to pay {}", width_markup(&frame.owed)))}</p>
            {second}
        </section>
    }
}
