//! Questions to a study. Each answer is about as large as what is on the screen.

use bounded_huffman::Call;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::study::{Study, label};
use crate::problem::calls::CallPath;
use crate::problem::playback::{Frame, RoundList, StepCursor};

/// A question that can be answered on the main thread or sent to the worker.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    /// Whether it can run for so long that the worker is better restarted once nobody waits for it.
    const IS_LONG: bool = false;

    /// `progress` takes the share done, from 0 to 1.
    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer;
}

/// A query whose answer repeats it, so that a view can tell an earlier answer from the one it awaits.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Echoed<Q>(pub Q);

impl<Q: Query> Query for Echoed<Q> {
    type Answer = (Q, Q::Answer);

    fn answer(&self, study: &Study, progress: &dyn Fn(f64)) -> Self::Answer {
        (self.0.clone(), self.0.answer(study, progress))
    }
}

/// One step of the packaging of the whole grid, or of one call.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetFrame {
    pub call: Option<CallPath>,
    pub cursor: StepCursor,
}

impl Query for GetFrame {
    type Answer = Option<Frame>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        Some(study.playback(self.call.as_ref())?.frame(self.cursor))
    }
}

/// The symbols in these columns, counted from 0.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetColumns(pub Vec<usize>);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub index: usize,
    /// The symbol's place in the input, which it keeps however the columns sort; `None` for a dummy.
    pub symbol: Option<usize>,
    /// `None` for a dummy.
    pub label: Option<String>,
    pub weight: f64,
    /// `None` for a dummy, for a sample in an overview, and if it is too long to show.
    pub codeword: Option<String>,
}

impl Query for GetColumns {
    type Answer = Vec<Column>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        const LONGEST_CODEWORD: u32 = 48;
        // An overview of a million symbols should not wait for their code to be built.
        let is_sample = self.0.windows(2).any(|pair| pair[0] + 1 != pair[1]);
        let column = |&index: &usize| {
            let symbol = study.symbol_in(index);
            let weight = symbol.map_or(0.0, |symbol| study.table.weights[symbol].to_f64());
            let codeword = symbol
                .filter(|_| !is_sample && study.summary.length_of(index) <= LONGEST_CODEWORD)
                .and_then(|symbol| study.code().codeword_text(symbol));
            Column {
                index,
                symbol,
                label: symbol.map(|symbol| label(&study.table, symbol)),
                weight,
                codeword,
            }
        };
        self.0.iter().map(column).collect()
    }
}

/// The tree of calls of the O(n)-space algorithm.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetCalls;

impl Query for GetCalls {
    type Answer = Option<Call>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        study.calls().cloned()
    }
}

/// Every list of the whole grid's run.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct GetLists;

impl Query for GetLists {
    type Answer = Vec<RoundList>;

    fn answer(&self, study: &Study, _: &dyn Fn(f64)) -> Self::Answer {
        study.playback(None).map(|playback| playback.lists()).unwrap_or_default()
    }
}
