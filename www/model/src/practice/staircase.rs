//! A staircase as the student draws it, and its marking.

use bounded_huffman::Width;

use super::assignment::{Assignment, Node};
use crate::text::{listed, width_markup};
use crate::verdict::{Verdict, width_gap};

const PROMPT: &str = "Choose the lightest nodes whose widths add up to {rhotot}. Pick the deepest node of each \
                      column, and those above it come along; pick it again to give it back.";

#[derive(Clone, Debug, PartialEq)]
pub struct Staircase {
    /// The deepest chosen level of each column; lmin where it has no node.
    pub lengths: Vec<u32>,
    pub verdict: Verdict,
}

impl Staircase {
    pub fn new(assignment: &Assignment) -> Self {
        let summary = assignment.summary();
        Self { lengths: vec![summary.top; summary.columns()], verdict: Verdict::Open(PROMPT.into()) }
    }

    pub fn solution(assignment: &Assignment) -> Self {
        let lengths = assignment.lengths();
        let told = format!(
            "Package-Merge finds this staircase, of weight {}. {}",
            assignment.least_weight(),
            lengths_and_cost(assignment, &lengths)
        );
        Self { lengths, verdict: Verdict::Open(told) }
    }

    pub fn pick(&mut self, (column, level): Node) {
        self.lengths[column] = if self.lengths[column] == level { level - 1 } else { level };
        self.verdict = Verdict::Open(PROMPT.into());
    }

    pub fn width(&self, assignment: &Assignment) -> Width {
        width_of(assignment, &assignment.nodes(&self.lengths))
    }

    pub fn check(&mut self, assignment: &Assignment) {
        let (nodes, total) = (assignment.nodes(&self.lengths), &assignment.summary().total_width);
        let (width, weight, least) =
            (self.width(assignment), assignment.weight_of(&nodes), assignment.least_weight());
        self.verdict = if let Some(gap) = width_gap(&width, total) {
            let meaning = if width < *total {
                "Codewords this short do not all fit in the code tree."
            } else {
                "Codewords this long leave part of the code tree unused."
            };
            Verdict::Wrong(format!(
                "Your width is {}, which is {gap} {{rhotot}} = {}. {meaning}",
                width_markup(&width),
                width_markup(total)
            ))
        } else if weight > least {
            let reason = self.inversion(assignment).unwrap_or_else(|| exchange(assignment, &nodes));
            Verdict::Wrong(format!(
                "The width is exact, but your nodes weigh {weight} and the lightest weigh {least}. {reason}"
            ))
        } else {
            let tie = if self.lengths == assignment.lengths() {
                ""
            } else {
                " Package-Merge finds another staircase, just as light."
            };
            Verdict::Right(format!(
                "The width is exact, and nothing is lighter than {weight}. {}{tie}",
                lengths_and_cost(assignment, &self.lengths)
            ))
        };
    }

    /// A heavier symbol with a longer codeword than its neighbour.
    fn inversion(&self, assignment: &Assignment) -> Option<String> {
        let column = self.lengths.windows(2).position(|pair| pair[0] > pair[1])?;
        let (heavier, lighter) = (assignment.weight(column), assignment.weight(column + 1));
        Some(format!(
            "They are no staircase: column “{}” ({heavier}) goes deeper than the lighter “{}” ({lighter}), and swapping their depths saves {}.",
            assignment.name(column),
            assignment.name(column + 1),
            (heavier - lighter) * u64::from(self.lengths[column] - self.lengths[column + 1])
        ))
    }
}

pub fn node_widths(assignment: &Assignment, nodes: &[Node]) -> Vec<Width> {
    nodes.iter().map(|&(_, level)| Width::on_level(assignment.givens.radix, 1, level)).collect()
}

fn width_of(assignment: &Assignment, nodes: &[Node]) -> Width {
    node_widths(assignment, nodes)
        .iter()
        .fold(Width::zero(assignment.givens.radix), |sum, width| sum.plus(width))
}

/// Names the nodes to give back, and leaves finding their replacements to the student.
fn exchange(assignment: &Assignment, nodes: &[Node]) -> String {
    let best = assignment.nodes(&assignment.lengths());
    let without = |all: &[Node], some: &[Node]| {
        all.iter().copied().filter(|node| !some.contains(node)).collect::<Vec<_>>()
    };
    let (spare, missing) = (without(nodes, &best), without(&best, nodes));
    format!(
        "You pay {} with {}, at a weight of {}; other nodes pay it with {}.",
        width_markup(&width_of(assignment, &spare)),
        listed(
            spare
                .iter()
                .map(|&(column, level)| format!("“{}” on level {level}", assignment.name(column)))
                .collect()
        ),
        assignment.weight_of(&spare),
        assignment.weight_of(&missing)
    )
}

/// The lengths and the cost of an optimal code.
pub fn lengths_and_cost(assignment: &Assignment, lengths: &[u32]) -> String {
    let summary = assignment.summary();
    let lengths = listed(lengths[..summary.symbols].iter().map(u32::to_string).collect());
    format!("The lengths are {lengths}, at a cost of {}.", summary.cost)
}
