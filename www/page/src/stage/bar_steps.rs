//! Moves a bar by key. The presses on one bar are one gesture, until the focus leaves it or something else
//! changes the text.

use std::cell::RefCell;

use model::job::{Job, Source, WeightText};
use model::state::Gesture;
use yew::prelude::*;

use super::grid_handle::GridHandle;

/// Returns the callback that moves a symbol's weight by so many steps. `active` is the symbol with the focus.
#[hook]
pub fn use_steps(
    grid: &GridHandle,
    on_reweigh: &Callback<(Source, Gesture)>,
    active: Option<usize>,
) -> Callback<(usize, i32)> {
    // The texts of this gesture, from the one on show onwards. Keys can come faster than pictures, and each
    // has to build on the one before.
    let written = use_memo(active, |_| RefCell::new(Vec::<Source>::new()));
    let (job, on_reweigh) = (grid.session.job.clone(), on_reweigh.clone());
    use_memo(job.source.clone(), |on_show| {
        let mut written = written.borrow_mut();
        let outdated = written.iter().position(|source| source == on_show).unwrap_or(written.len());
        written.drain(..outdated);
    });
    Callback::from(move |(symbol, steps)| {
        let last = written.borrow().last().cloned();
        let gesture = if last.is_some() { Gesture::Continues } else { Gesture::Starts };
        let latest = Job { source: last.unwrap_or_else(|| job.source.clone()), ..(*job).clone() };
        let stepped = WeightText::new(&latest).and_then(|text| text.field(symbol)?.stepped(steps));
        if let Some(source) = stepped.filter(|source| *source != latest.source) {
            written.borrow_mut().push(source.clone());
            on_reweigh.emit((source, gesture));
        }
    })
}
