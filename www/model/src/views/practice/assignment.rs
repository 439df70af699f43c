//! One seed's problem, with what the solver did on it.

use bounded_huffman::Call;

use super::generator::Givens;
use crate::figures::by_hand::GridNode;
use crate::link::ProblemKind;
use crate::problem::calls::Part;
use crate::problem::playback::{RoundList, Span};
use crate::problem::solving::{GetCalls, GetLists, Solved, Summary};
use crate::text::{counted, width_markup};
use crate::views::decomposition::Tour;

#[derive(PartialEq)]
pub struct Assignment {
    pub seed: u32,
    pub givens: Givens,
    pub solved: Solved,
    /// Each level's list after its packages are made and its spare items dropped, from the deepest level to
    /// the top.
    pub lists: Vec<RoundList>,
    /// The first call of the O(n)-space algorithm, which splits N into its four parts.
    pub root: Call,
}

impl Assignment {
    pub fn new(kind: ProblemKind, seed: u32) -> Option<Self> {
        Self::of(seed, Givens::from_seed(kind, seed))
    }

    pub fn of(seed: u32, givens: Givens) -> Option<Self> {
        let solved = Solved::local(givens.job())?;
        let lists = solved.answer_now(&GetLists)?;
        let root = solved.answer_now(&GetCalls)??;
        Some(Self { seed, givens, solved, lists, root })
    }

    pub fn summary(&self) -> &Summary {
        &self.solved.summary
    }

    pub fn tour(&self) -> Tour<'_> {
        Tour::new(self.summary(), &self.root)
    }

    /// The weight pᵢ of a column's symbol, which for a dummy is 0.
    pub fn symbol_weight(&self, column: usize) -> u64 {
        self.givens.weights.get(column).copied().unwrap_or(0)
    }

    /// The weight μ of a node: what it adds to the cost of the code.
    pub fn node_weight(&self, (column, level): GridNode) -> u64 {
        self.summary().node_weight(self.symbol_weight(column) as f64, level) as u64
    }

    pub fn name(&self, column: usize) -> String {
        self.givens.symbols().nth(column).map_or("dummy".into(), |(name, _)| name.into())
    }

    /// The optimal length of each column, dummies included.
    pub fn lengths(&self) -> Vec<u32> {
        (0..self.summary().columns()).map(|column| self.summary().length_of(column)).collect()
    }

    /// The nodes of a code with these lengths, row by row.
    pub fn nodes(&self, lengths: &[u32]) -> Vec<GridNode> {
        let row = |level| {
            (0..lengths.len())
                .filter(move |&column| lengths[column] >= level)
                .map(move |column| (column, level))
        };
        self.summary().levels().flat_map(row).collect()
    }

    pub fn weight_of(&self, nodes: &[GridNode]) -> u64 {
        nodes.iter().map(|&node| self.node_weight(node)).sum()
    }

    /// The weight μ(N) of the lightest set of nodes.
    pub fn least_weight(&self) -> u64 {
        self.weight_of(&self.nodes(&self.lengths()))
    }

    /// The part of N that a node is in, or `None` for a node outside N.
    pub fn part_of(&self, node: GridNode) -> Option<Part> {
        let tour = self.tour();
        Part::ALL
            .into_iter()
            .find(|&part| tour.spans(&self.root, part).iter().any(|row| row.meets(&node_span(node))))
    }

    /// What is given, as a sentence with markup.
    pub fn statement(&self) -> String {
        let summary = self.summary();
        format!(
            "{}{}, {{D}} = {}, {{lmin}} = {}, {{lmax}} = {}, {{rhotot}} = {}{}",
            counted(summary.symbols, "symbol"),
            if summary.dummies > 0 { " and a dummy" } else { "" },
            summary.radix(),
            summary.top,
            self.givens.max_length,
            width_markup(&summary.total_width),
            if self.givens.kind == ProblemKind::Quadratic { ", penalty {l}²" } else { "" }
        )
    }
}

pub fn node_span((column, level): GridNode) -> Span {
    Span::on_level(level, column..column + 1)
}

/// What a node weighs, as a sentence with markup.
pub fn weight_rule(kind: ProblemKind) -> &'static str {
    match kind {
        ProblemKind::Quadratic => {
            "A node on level {l} raises its symbol’s penalty from ({l} − 1)² to {l}², so it weighs (2{l} − 1) {pi}."
        }
        _ => "Each node makes its symbol’s codeword one digit longer, which costs {pi}.",
    }
}
