//! Questions to a study. Each answer is about as large as what is on the screen.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Study;
use super::study::label;
use crate::Call;
use crate::trace::{Cursor, Frame};

/// A question that can cross to the worker. Every one is listed in its module's `SERVED`.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    const NAME: &'static str;
    /// Whether it can run for so long that the worker is better restarted once nobody waits for it.
    const IS_LONG: bool = false;

    /// `progress` takes the share done, from 0 to 1.
    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer;
}

/// A kind of query, as the worker finds it by name and answers it in bytes.
pub(super) struct Served {
    pub name: &'static str,
    pub answer: Answerer,
}

type Answerer = fn(&[u8], &Study, &dyn Fn(f64)) -> Option<Vec<u8>>;

pub(super) const fn served<Q: Query>() -> Served {
    let answer: Answerer = |query, study, progress| {
        postcard::to_allocvec(&postcard::from_bytes::<Q>(query).ok()?.answer(study, progress)).ok()
    };
    Served { name: Q::NAME, answer }
}

pub(super) const SERVED: &[Served] = &[served::<GetFrame>(), served::<GetColumns>(), served::<GetCalls>()];

/// One step of the packaging of the whole grid, or of one call.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFrame {
    pub call: Option<String>,
    pub cursor: Cursor,
}

impl Query for GetFrame {
    type Answer = Option<Frame>;
    const NAME: &'static str = "frame";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Some(study.trace(self.call.as_deref())?.frame(self.cursor))
    }
}

/// The symbols in these columns, counted from 0.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetColumns(pub Vec<usize>);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub index: usize,
    /// `None` for a dummy.
    pub label: Option<String>,
    pub weight: f64,
}

impl Query for GetColumns {
    type Answer = Vec<Column>;
    const NAME: &'static str = "columns";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        let column = |&index: &usize| {
            let symbol = study.symbol_in(index);
            let weight = symbol.map_or(0.0, |symbol| study.table.weights[symbol].to_f64());
            Column { index, label: symbol.map(|symbol| label(&study.table, symbol)), weight }
        };
        self.0.iter().map(column).collect()
    }
}

/// The tree of calls of the O(n)-space algorithm.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetCalls;

impl Query for GetCalls {
    type Answer = Option<Call>;
    const NAME: &'static str = "calls";

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        study.calls().cloned()
    }
}
