//! The run on paper: a sheet for each step. Only print shows it, and www/styles/printout.css lays it out.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use model::figures::forest::{Amount, ForestDrawing};
use model::figures::geometry::{Size, at};
use model::figures::grid::frame_picture;
use model::problem::playback::Phase;
use model::problem::solving::Solved;
use model::text::{grouped, width_markup};
use model::views::export::Printout;
use yew::prelude::*;

use crate::browser;
use crate::figures::forest::{amount_derivation, still_forest};
use crate::figures::grid::{legend, still_grid};
use crate::widgets::prose;

#[derive(Clone, Properties)]
pub struct SheetsProps {
    pub solved: Solved,
    pub printout: Rc<Printout>,
    /// The class of the layout: `slides` or `handout`.
    pub layout: &'static str,
}

/// Each answer is printed once, even if it is like the last.
impl PartialEq for SheetsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.printout, &other.printout)
    }
}

/// Opens the browser's print dialog once the sheets are in the page.
#[component]
pub fn Sheets(SheetsProps { solved, printout, layout }: &SheetsProps) -> Html {
    use_effect(|| {
        // Printing blocks, so it waits until Yew has finished. A browser that will not print says so itself.
        let timer = Timeout::new(0, || drop(browser::window().print()));
        move || drop(timer)
    });
    let summary = &solved.summary;
    let grid = Rc::new(Printout::grid_layout(summary));
    let columns = Rc::new(printout.columns.clone());
    let size = Printout::forest_size(summary);
    let mut sheets = Vec::new();
    for (frame, forest) in &printout.steps {
        let picture = frame_picture(summary, frame, None);
        let amount = Amount::new(summary).filter(|_| frame.phase == Phase::Start);
        let forest = match amount {
            Some(amount) => amount_derivation(&amount),
            None => framed("forest", size, still_forest(&ForestDrawing::new(forest, size, |_| None))),
        };
        let step = format!("{{*Step {}}} of {}", grouped(frame.step), grouped(frame.last_step));
        sheets.push(html! {
            <section class={classes!("sheet", (!grid.has_cells()).then_some("overview"))}>
                <p class="step">{prose(&step)}</p>
                <p class="problem">{prose(&Printout::title(summary))}</p>
                <p class="sentence">{prose(&frame.sentence)}</p>
                {framed("grid", grid.size, still_grid(solved, &grid, &columns, &picture))}
                {legend(&picture, grid.has_cells(), false)}
                <p class="owed">{prose(&format!("Still to pay {}", width_markup(&frame.owed)))}</p>
                {forest}
            </section>
        });
    }
    let sheets =
        html! { <div class={classes!("printout", *layout)} data-still="">{Html::from_iter(sheets)}</div> };
    // Outside the page, the sheets can be all that is printed.
    browser::document().body().map(|body| create_portal(sheets, body.into())).unwrap_or_default()
}

/// The styles of a drawing apply inside an `explorer`.
fn framed(name: &'static str, size: Size, shapes: Html) -> Html {
    let view_box = format!("0 0 {} {}", at(size.width), at(size.height));
    html! { <div class="explorer"><svg class={name} viewBox={view_box}>{shapes}</svg></div> }
}
