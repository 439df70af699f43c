//! The facts about a solved problem that stay small however many symbols it has.

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use crate::solver::decomposition::deepest_row;
use crate::solver::grid::packages_due;
use crate::solver::instance::{Instance, Method};
use crate::solver::nodeset::Nodeset;
use crate::solver::solution::cost;
use crate::trace::{Notation, Span};
use crate::{Penalty, Settings, Solution, Width};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub settings: Settings,
    /// The symbols that have a codeword.
    pub symbols: usize,
    /// The symbols of weight 0, whether they have a codeword or not.
    pub zeros: usize,
    pub dummies: usize,
    /// The grid's lmin: the problem's own, or that of the winning window under a fringe limit.
    pub top: u32,
    /// The grid's lmax, likewise.
    pub max_length: Option<u32>,
    /// For each row that is drawn: the nodes of N in it, and the rise of the penalty into it.
    pub rows: Vec<(usize, f64)>,
    /// ρtot.
    pub total_width: Width,
    pub total_weight: f64,
    pub notation: Notation,
    pub cost: f64,
    pub exact: bool,
    pub mean_length: f64,
    pub lengths: RangeInclusive<u32>,
    /// The cost with the same penalty and no bounds, where the penalty prices such lengths.
    pub unbounded_cost: Option<f64>,
}

impl Summary {
    pub(super) fn new(
        instance: &Instance,
        nodeset: &Nodeset,
        max_length: Option<u32>,
        solution: &Solution,
        method: &impl Method,
    ) -> Self {
        let (weights, settings) = (&instance.problem.weights, &instance.problem.settings);
        let (radix, top) = (settings.radix, nodeset.top);
        let price = |length: u32| settings.penalty.cost(radix, settings.min_length, length).to_f64();
        let row = |level: u32| {
            let count = nodeset.counts.get((level - top - 1) as usize).copied().unwrap_or(0);
            let rise = price(level) - price(level - 1);
            (count, if rise.is_nan() { f64::INFINITY } else { rise })
        };
        let (mut total, mut digits, mut zeros) = (0.0, 0.0, 0);
        let unit = weights.unit.to_f64();
        for (index, length) in solution.lengths().iter().enumerate() {
            let weight = weights.float_multiple(index);
            total += weight;
            digits += weight * f64::from(length.unwrap_or(0));
            zeros += usize::from(weight == 0.0);
        }
        Self {
            settings: settings.clone(),
            symbols: instance.order.len(),
            zeros,
            dummies: instance.dummies,
            top,
            max_length,
            rows: (top + 1..=deepest_row(nodeset, max_length)).map(row).collect(),
            total_width: Width::on_level(radix, packages_due(radix, instance.columns(), top), top),
            total_weight: total * unit,
            notation: Notation::over(if weights.unit.exponent == 0 { weights.unit.denominator } else { 1 }),
            cost: solution.cost(),
            exact: solution.is_exact(),
            mean_length: digits / total,
            lengths: solution.shortest()..=solution.longest(),
            unbounded_cost: unbounded_cost(instance, method),
        }
    }

    pub fn radix(&self) -> u32 {
        self.settings.radix
    }

    /// n, dummies included.
    pub fn columns(&self) -> usize {
        self.symbols + self.dummies
    }

    /// The deepest level that is drawn. Any below it are empty, and folded away.
    pub fn bottom(&self) -> u32 {
        self.top + self.rows.len() as u32
    }

    pub fn levels(&self) -> RangeInclusive<u32> {
        self.top + 1..=self.bottom()
    }

    /// N, row by row.
    pub fn nodeset(&self) -> Vec<Span> {
        let columns = self.columns();
        let rows = self.levels().zip(&self.rows).filter(|(_, row)| row.0 > 0);
        rows.map(|(level, row)| Span::on_level(level, columns - row.0..columns)).collect()
    }

    pub fn rise(&self, level: u32) -> f64 {
        self.rows[(level - self.top - 1) as usize].1
    }

    /// μ of the node on this level in a column of this weight.
    pub fn node_weight(&self, weight: f64, level: u32) -> f64 {
        if weight == 0.0 { 0.0 } else { weight * self.rise(level) }
    }

    pub fn length_of(&self, column: usize) -> u32 {
        self.top + self.rows.partition_point(|row| row.0 >= self.columns() - column) as u32
    }

    /// Each length in use, shortest first, with the columns of the symbols that have it.
    pub fn length_runs(&self) -> Vec<(u32, Range<usize>)> {
        let first_longer = |length: u32| {
            let deeper = self.rows.get((length - self.top) as usize).map_or(0, |row| row.0);
            (self.columns() - deeper).min(self.symbols)
        };
        let run =
            |length: u32| if length == self.top { 0 } else { first_longer(length - 1) }..first_longer(length);
        self.lengths.clone().map(|length| (length, run(length))).filter(|run| !run.1.is_empty()).collect()
    }
}

fn unbounded_cost(instance: &Instance, method: &impl Method) -> Option<f64> {
    let free = instance.problem.unbounded();
    if matches!(free.settings.penalty, Penalty::Table(_)) {
        return None;
    }
    // The weights are sorted again only if the grid has to start higher.
    let min_length = free.settings.min_length;
    let taller =
        (min_length < instance.problem.settings.min_length).then(|| Instance::new(&free)).transpose().ok()?;
    let instance = taller.as_ref().unwrap_or(instance);
    cost(instance, &instance.optimum(min_length, None, method).ok()?.nodeset).ok()
}
