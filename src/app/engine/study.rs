//! A solved problem, with all that grows with its size.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::code::Codebook;
use super::{Failure, Summary};
use crate::app::fields::Fields;
use crate::input::{self, InputError, Options, Reading, Table};
use crate::solver::decomposition::root_call;
use crate::solver::fringe;
use crate::solver::instance::{Instance, Method, Optimum};
use crate::trace::Trace;
use crate::{Call, Problem, Solution, Weights, settings_text};

pub struct Study {
    pub table: Rc<Table>,
    pub instance: Instance,
    pub solution: Solution,
    pub summary: Summary,
    pub(super) optimum: Optimum,
    calls: OnceCell<Option<Call>>,
    pub(super) codebook: OnceCell<Codebook>,
    /// The last trace asked for, with the path of its call.
    pub(super) trace: RefCell<Option<(Option<String>, Rc<Trace>)>>,
}

/// What came of a job: how its data was read, and its summary or its failure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub reading: Reading,
    /// The settings inside the data, if it is one of the page's own exports.
    pub saved_settings: Option<Fields>,
    pub result: Result<Summary, Failure>,
}

pub type ReadTable = Result<Rc<Table>, InputError>;

pub fn read(bytes: &[u8], options: &Options) -> ReadTable {
    input::read(bytes, options).map(Rc::new)
}

/// Solves a table, if it could be read.
pub(super) fn open(table: &ReadTable, settings: &Fields, method: &impl Method) -> (Outcome, Option<Study>) {
    let table = match table {
        Ok(table) => table,
        Err(error) => {
            let reading = Reading { choices: error.choices().to_vec(), ..Reading::default() };
            return (Outcome { reading, saved_settings: None, result: Err(error.to_string().into()) }, None);
        }
    };
    let study = Study::new(table.clone(), settings, method);
    let outcome = Outcome {
        reading: table.reading.clone(),
        saved_settings: table
            .settings
            .as_ref()
            .map(|saved| settings_text::to_pairs(saved).into_iter().collect()),
        result: study.as_ref().map(|study| study.summary.clone()).map_err(Failure::clone),
    };
    (outcome, study.ok())
}

impl Study {
    fn new(table: Rc<Table>, settings: &Fields, method: &impl Method) -> Result<Self, Failure> {
        let settings = settings_text::from_pairs(|key| settings.get(key))?;
        let instance = Instance::new(&Problem { weights: Weights::from_numbers(&table.weights)?, settings })?;
        let ((_, max_length), optimum) = fringe::optimum(&instance, method)?;
        let solution = Solution::new(&instance, &optimum)?;
        let summary = Summary::new(&instance, &optimum.nodeset, max_length, &solution, method);
        Ok(Self {
            table,
            instance,
            solution,
            summary,
            optimum,
            calls: OnceCell::new(),
            codebook: OnceCell::new(),
            trace: RefCell::default(),
        })
    }

    /// The input index of the symbol in a column, counted from 0; `None` for a dummy.
    pub fn symbol_in(&self, column: usize) -> Option<usize> {
        let order = &self.instance.order;
        order.len().checked_sub(column + 1).map(|rank| order[rank] as usize)
    }

    /// The calls of the O(n)-space algorithm, which is run when they are first asked for.
    pub fn calls(&self) -> Option<&Call> {
        self.calls
            .get_or_init(|| root_call(&self.instance, &self.optimum, self.summary.max_length).ok())
            .as_ref()
    }
}

/// The label of a symbol as it is shown.
pub fn label(table: &Table, symbol: usize) -> String {
    input::visible(&table.labels.get(symbol)).into_owned()
}
