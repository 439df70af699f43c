//! Which bars stand for a number in the user's text, and so can be moved.

use std::cell::LazyCell;
use std::collections::HashMap;

use model::problem::job::{Job, Source, WeightText};
use model::problem::solving::Column;
use model::state::{Action, Gesture};
use yew::prelude::*;

use super::handle::GridHandle;

/// The way to the reducer. It is provided as a context only where the grid shows the user's own text.
#[derive(Clone, PartialEq)]
pub struct CanReweigh(pub Callback<Action>);

/// The columns whose weight can be changed, and the way to change it.
#[derive(Clone, PartialEq)]
pub struct Editable {
    pub columns: Vec<Column>,
    pub on_reweigh: Callback<(Source, Gesture)>,
}

/// Which symbols have a field in a job's text. Finding one takes a reading of the whole text, so the answers
/// are kept, also through the changes that the handles make.
#[derive(Default)]
struct KnownFields {
    job: Option<Job>,
    /// The answer for each symbol that has been asked about.
    has_field: HashMap<usize, bool>,
}

/// The bars on show that stand for a number in the user's text, and so can be moved. `None` if there are none.
#[hook]
pub fn use_editable(grid: &GridHandle, columns: &[Column]) -> Option<Editable> {
    let memory = use_mut_ref(KnownFields::default);
    let CanReweigh(dispatch) = use_context::<Option<CanReweigh>>().flatten()?;
    if !grid.layout.has_handles() || !grid.solved.is_local() {
        return None;
    }
    let job = &*grid.solved.job;
    let mut known = memory.borrow_mut();
    if !known.job.as_ref().is_some_and(|known| known.has_table_of(job)) {
        *known = KnownFields { job: Some(job.clone()), has_field: HashMap::new() };
    }
    let text = LazyCell::new(|| WeightText::new(job));
    let mut has_field = |symbol: usize| {
        let find = || text.as_ref().is_some_and(|text| text.field(symbol).is_some());
        *known.has_field.entry(symbol).or_insert_with(find)
    };
    let columns: Vec<Column> =
        columns.iter().filter(|column| column.symbol.is_some_and(&mut has_field)).cloned().collect();

    let memory = memory.clone();
    let on_reweigh = dispatch.reform(move |(source, gesture): (Source, Gesture)| {
        if let Some(job) = &mut memory.borrow_mut().job {
            job.source = source.clone();
        }
        Action::Reweigh(source, gesture)
    });
    (!columns.is_empty()).then_some(Editable { columns, on_reweigh })
}
