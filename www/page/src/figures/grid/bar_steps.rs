//! Moves a bar by key. The presses on one bar are one gesture, until the focus leaves it or something else
//! changes the text.

use model::problem::job::{Job, Source, WeightText};
use model::state::Gesture;
use yew::prelude::*;

use super::handle::GridHandle;

/// The key presses on one bar. They are one gesture, until the focus leaves the bar or something else changes
/// the text.
#[derive(Default)]
struct Presses {
    /// The symbol whose gesture is under way.
    symbol: Option<usize>,
    /// The texts that the presses made, from the one on show onwards. Keys can come faster than pictures, and each
    /// has to build on the one before.
    written: Vec<Source>,
}

/// Returns the callback that moves a symbol's weight by so many steps. `active` is the symbol with the focus.
#[hook]
fn use_steps(
    grid: &GridHandle,
    on_reweigh: &Callback<(Source, Gesture)>,
    active: Option<usize>,
) -> Callback<(usize, i32)> {
    let presses = use_mut_ref(Presses::default);
    let job = grid.solved.job.clone();
    let on_reweigh = on_reweigh.clone();
    if active.is_none() {
        presses.borrow_mut().symbol = None;
    }
    use_memo(job.source.clone(), |on_show| {
        let mut presses = presses.borrow_mut();
        match presses.written.iter().position(|source| source == on_show) {
            Some(outdated) => drop(presses.written.drain(..outdated)),
            None => *presses = Presses::default(),
        }
    });
    Callback::from(move |(symbol, steps)| {
        let source = presses.borrow().written.last().unwrap_or(&job.source).clone();
        let latest = Job { source, ..(*job).clone() };
        let stepped = WeightText::new(&latest).and_then(|text| text.field(symbol)?.stepped(steps));
        let Some(source) = stepped.filter(|source| *source != latest.source) else { return };
        presses.borrow_mut().written.push(source.clone());
        let is_under_way = presses.borrow_mut().symbol.replace(symbol) == Some(symbol);
        on_reweigh.emit((source, if is_under_way { Gesture::Continues } else { Gesture::Starts }));
    })
}
