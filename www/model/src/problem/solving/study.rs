//! A solved problem, with all that grows with its size.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use bounded_huffman::code::Code;
use bounded_huffman::input::Table;
use bounded_huffman::trace::SolvedGrid;
use bounded_huffman::tradeoffs::Tradeoffs;
use bounded_huffman::{Call, Error, Problem, Solution};

use super::dataset::{Dataset, label};
use super::order::{SortColumn, ascending};
use super::summary::Summary;
use crate::problem::calls::CallPath;
use crate::problem::playback::{Playback, Purpose};

/// Whatever only some views need is made when it is first asked for.
pub struct Study {
    pub table: Rc<Table>,
    pub summary: Summary,
    dataset: Rc<Dataset>,
    grid: SolvedGrid,
    calls: OnceCell<Option<Call>>,
    code: OnceCell<Code>,
    /// The symbols in the last order that was asked for.
    sorted: RefCell<Option<(SortColumn, Vec<u32>)>>,
    /// The last playback that was asked for, with the path of its call.
    playback: RefCell<Option<(Option<CallPath>, Rc<Playback>)>>,
}

impl Study {
    /// Solves a problem that has the weights of the dataset.
    pub fn new(dataset: &Rc<Dataset>, problem: &Problem) -> Result<Self, Error> {
        let grid = SolvedGrid::new(problem)?;
        let zeros = dataset.table.weights.iter().filter(|weight| weight.is_zero()).count();
        Ok(Self {
            table: dataset.table.clone(),
            summary: Summary::new(&grid, zeros),
            dataset: dataset.clone(),
            grid,
            calls: OnceCell::new(),
            code: OnceCell::new(),
            sorted: RefCell::default(),
            playback: RefCell::default(),
        })
    }

    pub fn problem(&self) -> &Problem {
        self.grid.problem()
    }

    pub fn solution(&self) -> &Solution {
        self.grid.solution()
    }

    pub(crate) fn dataset(&self) -> &Dataset {
        &self.dataset
    }

    /// Solves the study's weights under other bounds.
    pub(crate) fn with_tradeoffs<T>(&self, work: impl FnOnce(&mut Tradeoffs) -> T) -> T {
        let done = self.dataset.with_sweeper(self.problem(), |sweeper| work(&mut sweeper.tradeoffs));
        done.expect("the settings of a solved problem are valid")
    }

    /// The input index of the symbol in a column, counted from 0; `None` for a dummy.
    pub(crate) fn symbol_in(&self, column: usize) -> Option<usize> {
        self.grid.symbol_in(column)
    }

    /// The calls of the O(n)-space algorithm.
    pub fn calls(&self) -> Option<&Call> {
        self.calls.get_or_init(|| self.grid.root_call().ok()).as_ref()
    }

    pub fn code(&self) -> &Code {
        self.code.get_or_init(|| self.solution().into())
    }

    /// Reads the indexes of all symbols, in ascending order of a column of the code table.
    pub(crate) fn with_symbols_by<T>(&self, column: SortColumn, read: impl FnOnce(&[u32]) -> T) -> T {
        let mut sorted = self.sorted.borrow_mut();
        sorted.take_if(|(known, _)| *known != column);
        let sort = || (column, ascending(column, &self.table.labels, &self.problem().weights, self.code()));
        read(&sorted.get_or_insert_with(sort).1)
    }

    /// The run on the whole grid, or that of the call at this path if there is one.
    pub fn playback(&self, path: Option<&CallPath>) -> Option<Rc<Playback>> {
        let mut cached = self.playback.borrow_mut();
        if cached.as_ref().is_none_or(|(known, _)| known.as_ref() != path) {
            *cached = Some((path.cloned(), Rc::new(self.record(path)?)));
        }
        cached.as_ref().map(|(_, playback)| playback.clone())
    }

    fn record(&self, path: Option<&CallPath>) -> Option<Playback> {
        let (trace, purpose, end_column) = match path {
            None => (self.grid.trace(), whole_grid(&self.summary), self.summary.columns()),
            Some(path) => {
                let call = path.find(self.calls()?)?;
                (self.grid.trace_call(call), Purpose::Call { mid_level: call.mid_level }, *call.columns.end())
            }
        };
        let table = self.table.clone();
        Some(Playback {
            trace: trace.ok()?,
            purpose,
            notation: self.summary.notation,
            names: Box::new(move |symbol| label(&table, symbol)),
            end_column: Some(end_column),
        })
    }
}

fn whole_grid(summary: &Summary) -> Purpose {
    Purpose::Code {
        symbols: summary.symbols,
        lengths: summary.lengths_in_words(),
        cost: summary.cost,
        base_cost: summary.total_weight * summary.cost_of(summary.top),
        window: summary.settings.max_fringe.and(summary.max_length).map(|max| (summary.top, max)),
    }
}
