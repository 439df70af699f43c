//! The second exercise: a staircase as the student draws it, and its marking.

use super::assignment::Assignment;
use crate::figures::by_hand::Nodeset;
use crate::text::{Feedback, listed, width_gap, width_markup};

const PROMPT: &str =
    "Choose the lightest nodes whose widths add up to {rhotot}. Pick a node again to give it back.";

#[derive(Clone, Debug, PartialEq)]
pub struct Staircase {
    pub chosen: Nodeset,
    pub verdict: Feedback,
}

impl Staircase {
    /// An answer that has not been checked yet.
    pub fn new(chosen: Nodeset) -> Self {
        Self { chosen, verdict: Feedback::Open(PROMPT.into()) }
    }

    pub fn solution(assignment: &Assignment) -> Self {
        let lengths = assignment.lengths();
        let told = format!(
            "Package-Merge finds this staircase, of weight {}. {}",
            assignment.least_weight(),
            lengths_and_cost(assignment, &lengths)
        );
        Self {
            chosen: Nodeset::of_lengths(assignment.summary().top, &lengths),
            verdict: Feedback::Open(told),
        }
    }

    /// The width and the weight so far, each against its goal.
    pub fn progress(&self, assignment: &Assignment) -> [String; 2] {
        let width = self.chosen.width(assignment.givens.radix);
        let gap = width_gap(&width, &assignment.summary().total_width).unwrap_or("exactly".into());
        let weight = weight_of(assignment, &self.chosen);
        let least = assignment.least_weight();
        [
            format!("{{*Your width}} {}, which is {gap} {{rhotot}}", width_markup(&width)),
            format!("{{*Your weight}} {weight}, against an optimum of {least}"),
        ]
    }

    pub fn check(&mut self, assignment: &Assignment) {
        let summary = assignment.summary();
        let width = self.chosen.width(summary.radix());
        let total = &summary.total_width;
        let weight = weight_of(assignment, &self.chosen);
        let least = assignment.least_weight();
        let lengths: Vec<u32> =
            (0..summary.columns()).filter_map(|column| self.chosen.length_of(summary.top, column)).collect();
        self.verdict = if let Some((column, level)) = self.chosen.under_holes(summary.top).next() {
            Feedback::Wrong(format!(
                "Column “{}” has a hole on level {}. A codeword cannot skip a digit, so these nodes are no code.",
                assignment.name(column),
                level - 1
            ))
        } else if let Some(gap) = width_gap(&width, total) {
            let meaning = if width < *total {
                "Codewords this short do not all fit in the code tree."
            } else {
                "Codewords this long leave part of the code tree unused."
            };
            Feedback::Wrong(format!(
                "Your width is {}, which is {gap} {{rhotot}} = {}. {meaning}",
                width_markup(&width),
                width_markup(total)
            ))
        } else if weight > least {
            let reason =
                inversion(assignment, &lengths).unwrap_or_else(|| exchange(assignment, &self.chosen));
            Feedback::Wrong(format!(
                "The width is exact, but your nodes weigh {weight} and the lightest weigh {least}. {reason}"
            ))
        } else {
            let tie = if lengths == assignment.lengths() {
                ""
            } else {
                " Package-Merge finds another staircase, just as light."
            };
            Feedback::Right(format!(
                "The width is exact, and nothing is lighter than {weight}. {}{tie}",
                lengths_and_cost(assignment, &lengths)
            ))
        };
    }
}

fn weight_of(assignment: &Assignment, nodes: &Nodeset) -> u64 {
    assignment.weight_of(&nodes.nodes().collect::<Vec<_>>())
}

/// Points out a symbol that has a longer codeword than its lighter neighbour, if there is one.
fn inversion(assignment: &Assignment, lengths: &[u32]) -> Option<String> {
    let column = lengths.windows(2).position(|pair| pair[0] > pair[1])?;
    let heavier = assignment.symbol_weight(column);
    let lighter = assignment.symbol_weight(column + 1);
    let saving =
        |level| assignment.node_weight((column, level)) - assignment.node_weight((column + 1, level));
    Some(format!(
        "They are no staircase: column “{}” ({heavier}) goes deeper than the lighter “{}” ({lighter}), and swapping their depths saves {}.",
        assignment.name(column),
        assignment.name(column + 1),
        (lengths[column + 1] + 1..=lengths[column]).map(saving).sum::<u64>()
    ))
}

/// Names the nodes to give back, and leaves finding their replacements to the student.
fn exchange(assignment: &Assignment, chosen: &Nodeset) -> String {
    let best = Nodeset::of_lengths(assignment.summary().top, &assignment.lengths());
    let spare = chosen.without(&best);
    let missing = best.without(chosen);
    let names =
        spare.nodes().map(|(column, level)| format!("“{}” on level {level}", assignment.name(column)));
    format!(
        "You pay {} with {}, at a weight of {}; other nodes pay it with {}.",
        width_markup(&spare.width(assignment.givens.radix)),
        listed(names.collect()),
        weight_of(assignment, &spare),
        weight_of(assignment, &missing)
    )
}

/// The lengths and the cost of an optimal code.
pub fn lengths_and_cost(assignment: &Assignment, lengths: &[u32]) -> String {
    let summary = assignment.summary();
    let lengths = listed(lengths[..summary.symbols].iter().map(u32::to_string).collect());
    format!("The lengths are {lengths}, at a cost of {}.", summary.cost)
}
