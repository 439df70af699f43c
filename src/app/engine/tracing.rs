//! Records the solver on a study's grid, or on one call's part of it.

use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use super::study::label;
use super::{Study, Summary};
use crate::input::Table;
use crate::solver::grid::Grid;
use crate::solver::instance::GridTask;
use crate::solver::mass::Mass;
use crate::solver::run::Run;
use crate::trace::{Purpose, Stock, Trace, grouped, listed};
use crate::{Call, Width};

/// The call at a path such as `NAD`: the Δ of the A of the whole grid.
fn find_call<'a>(root: &'a Call, path: &str) -> Option<&'a Call> {
    path.strip_prefix('N')?.chars().try_fold(root, |call, part| match part {
        'A' => call.a.as_deref(),
        'D' => call.delta.as_deref(),
        _ => None,
    })
}

impl Study {
    /// The trace of the whole grid, or of the call at this path if there is one.
    pub fn trace(&self, path: Option<&str>) -> Option<Rc<Trace>> {
        let mut cached = self.trace.borrow_mut();
        if cached.as_ref().is_none_or(|(cached_path, _)| cached_path.as_deref() != path) {
            *cached = Some((path.map(str::to_owned), Rc::new(self.record(path)?)));
        }
        cached.as_ref().map(|(_, trace)| trace.clone())
    }

    fn record(&self, path: Option<&str>) -> Option<Trace> {
        let summary = &self.summary;
        let (columns, settings) = (summary.columns(), &summary.settings);
        let (task, purpose) = match path {
            None => (
                Record { ranks: 0..columns, levels: summary.levels(), width: summary.total_width.clone() },
                Purpose::Code {
                    symbols: summary.symbols,
                    lengths: lengths_in_words(summary),
                    cost: summary.cost,
                    base_cost: summary.total_weight
                        * settings.penalty.cost(settings.radix, settings.min_length, summary.top).to_f64(),
                    window: settings.max_fringe.and(summary.max_length).map(|max| (summary.top, max)),
                },
            ),
            Some(path) => {
                let call = find_call(self.calls()?, path)?;
                let ranks = columns - call.columns.end()..columns + 1 - call.columns.start();
                let task = Record { ranks, levels: call.levels.clone(), width: call.width.clone() };
                (task, Purpose::Call { mid_level: call.mid_level })
            }
        };
        let stock = Box::new(Nodes::new(self, task.ranks.clone()));
        let run = self.instance.on_grid(summary.top, summary.bottom(), self.optimum.exact, task).ok()?;
        Some(Trace { run, stock, purpose, notation: summary.notation })
    }
}

fn lengths_in_words(summary: &Summary) -> String {
    const MOST_LISTED: usize = 12;
    let runs = summary.length_runs();
    if summary.symbols <= MOST_LISTED {
        listed((0..summary.symbols).map(|column| summary.length_of(column).to_string()).collect())
    } else if runs.len() <= MOST_LISTED / 2 {
        listed(
            runs.iter().map(|(length, run)| format!("{} of length {length}", grouped(run.len()))).collect(),
        )
    } else {
        format!("from {} up to {}", summary.lengths.start(), summary.lengths.end())
    }
}

#[derive(Clone)]
struct Record {
    ranks: Range<usize>,
    levels: RangeInclusive<u32>,
    width: Width,
}

impl GridTask for Record {
    type Output = Run;

    fn run<M: Mass>(self, grid: &Grid<'_, M>) -> Run {
        let part = grid.part(self.ranks, self.levels);
        Run::record(&part, self.width, part.exponents())
    }
}

/// The nodes of some neighbouring columns.
struct Nodes {
    table: Rc<Table>,
    summary: Summary,
    /// The column after the last, counted from 0.
    end: usize,
    /// By rank; `None` for a dummy.
    symbols: Vec<Option<u32>>,
    /// Sums of the lightest weights, in units. Adding light to heavy keeps their differences accurate.
    sums: Vec<f64>,
    unit: f64,
}

impl Nodes {
    fn new(study: &Study, ranks: Range<usize>) -> Self {
        let (weights, columns) = (&study.instance.problem.weights, study.summary.columns());
        let symbol = |rank: usize| study.symbol_in(columns - 1 - rank).map(|symbol| symbol as u32);
        let symbols: Vec<Option<u32>> = ranks.clone().map(symbol).collect();
        let sums = symbols.iter().scan(0.0, |sum, symbol| {
            *sum += symbol.map_or(0.0, |symbol| weights.float_multiple(symbol as usize));
            Some(*sum)
        });
        Self {
            table: study.table.clone(),
            summary: study.summary.clone(),
            end: columns - ranks.start,
            sums: [0.0].into_iter().chain(sums).collect(),
            symbols,
            unit: weights.unit.to_f64(),
        }
    }
}

impl Stock for Nodes {
    fn weight(&self, exponent: i32, ranks: Range<usize>) -> f64 {
        let sum = (self.sums[ranks.end] - self.sums[ranks.start]) * self.unit;
        self.summary.node_weight(sum, exponent.unsigned_abs())
    }

    fn name(&self, _exponent: i32, rank: usize) -> String {
        self.symbols[rank].map_or("dummy".into(), |symbol| label(&self.table, symbol as usize))
    }

    fn positions(&self, ranks: Range<usize>) -> Range<usize> {
        self.end - ranks.end..self.end - ranks.start
    }
}
