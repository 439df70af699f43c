//! What the packages exercise asks, and what it says of a step that was taken.

use super::assignment::Assignment;
use super::run::{Run, Task};
use super::staircase::lengths_and_cost;
use crate::figures::forest::Item;
use crate::link::ProblemKind;
use crate::text::{counted, listed, width_markup};

/// "node 5" or "package 15".
pub(super) fn title(item: &Item) -> String {
    format!("{} {}", if item.id.is_package { "package" } else { "node" }, item.weight)
}

/// "4 + 5".
pub(super) fn sum_in_words(run: &Run, indexes: &[usize]) -> String {
    let weights: Vec<String> =
        indexes.iter().map(|&index| run.list().items[index].weight.to_string()).collect();
    weights.join(" + ")
}

pub(super) fn question(assignment: &Assignment, run: &Run) -> String {
    let (level, summary) = (run.level(run.row), assignment.summary());
    match run.task {
        Task::Package => format!(
            "{{*Package level {level}.}}{} Pick the {} items of the next package, or type the weights of all of \
             this level’s packages at once.",
            match assignment.givens.kind {
                ProblemKind::Quadratic => format!(
                    " Its nodes weigh {level}² − {}² = {} times their symbols.",
                    level - 1,
                    summary.rise(level)
                ),
                _ => String::new(),
            },
            run.radix
        ),
        Task::Take => format!(
            "{{*Start the cut.}} Each package at the top pays {}, and {} is owed. Pick the heaviest one that has \
             to be taken.",
            width_markup(&run.solved[run.row].item_width),
            width_markup(&summary.total_width)
        ),
        Task::Unpack => format!(
            "{{*Carry the cut down to level {level}.}} Open the chosen packages above it, and pick the heaviest \
             item that comes out."
        ),
        Task::Lengths => format!(
            "{{*Read off the lengths.}} Each starts at {}. Press a symbol once for each of its nodes to the right \
             of the cut, then check.",
            summary.top
        ),
        Task::Done => "{*That is the whole run.} No allowed code costs less.".into(),
    }
}

/// What the step from one run to the other did.
pub(super) fn outcome(assignment: &Assignment, before: &Run, after: &Run) -> String {
    let list = &after.lists[before.row];
    let chosen = || after.chosen_in(before.row);
    match before.task {
        Task::Package => {
            let held = &list.merged[before.list().merged.len()..][..before.radix];
            let tie = if after.steps.last().copied() == before.next_step() {
                ""
            } else {
                " That was a tie, and either choice is as good."
            };
            let (sum, weight) = (sum_in_words(before, held), before.weight_of(held));
            format!("The package weighs {sum} = {weight}.{tie}{}", end_of_level(after, before.row))
        }
        Task::Take => format!(
            "It takes {} to pay {}, and the lightest weigh {} in all.",
            counted(chosen().count(), "package"),
            width_markup(&assignment.summary().total_width),
            chosen().map(|item| item.weight).sum::<f64>()
        ),
        Task::Unpack => {
            let packages = chosen().filter(|item| item.id.is_package).count();
            format!(
                "The {} lightest items of level {} come out: {} and {}.",
                chosen().count(),
                before.level(before.row),
                counted(chosen().count() - packages, "node"),
                if packages == 0 { "no package".into() } else { counted(packages, "package") }
            )
        }
        Task::Lengths | Task::Done => lengths_and_cost(assignment, &lengths_of(assignment, after)),
    }
}

/// A further sentence if a row has just been finished, and otherwise nothing.
pub(super) fn end_of_level(run: &Run, row: usize) -> String {
    if run.row == row {
        return String::new();
    }
    let list = &run.lists[row];
    let spare = list.merged.chunks_exact(run.radix).remainder();
    let titles = listed(spare.iter().map(|&index| format!("the {}", title(&list.items[index]))).collect());
    let rest = match spare.len() {
        0 => "nothing is left over".into(),
        1 => format!("{titles} is left over and dropped"),
        _ => format!("{titles} are left over and dropped"),
    };
    format!(" Level {} is done, and {rest}.", run.level(row))
}

/// The length that the cut gives each symbol.
pub(super) fn lengths_of(assignment: &Assignment, run: &Run) -> Vec<u32> {
    let (summary, nodes) = (assignment.summary(), run.nodeset());
    (0..summary.symbols).map(|column| summary.top + nodes.levels_in(column).count() as u32).collect()
}

/// The cut's part of the forest, for those who cannot see it. The row being worked on is there as buttons.
pub(super) fn description(run: &Run) -> String {
    let mut text = String::from("The lists so far, each package above what it holds.");
    for row in (0..run.lists.len()).rev().filter(|&row| run.lists[row].chosen.is_some()) {
        let name =
            |item: &Item| if item.id.is_package { title(item) } else { format!("node of {}", item.name) };
        text += &format!(
            " Chosen on level {}: {}.",
            run.level(row),
            listed(run.chosen_in(row).map(name).collect())
        );
    }
    text
}
