//! What the packages exercise asks, what it says of a step that was taken, and its objections to a wrong answer.
//! Each objection is `None` for a right one.

use bounded_huffman::Width;

use super::run::{OwnRun, Task};
use crate::figures::forest::Item;
use crate::link::ProblemKind;
use crate::text::{counted, listed, width_gap, width_markup};
use crate::views::practice::assignment::Assignment;
use crate::views::practice::staircase::lengths_and_cost;

/// What to call an item: "node 5" or "package 15".
pub(super) fn title(item: &Item) -> String {
    format!("{} {}", if item.id.is_package { "package" } else { "node" }, item.weight)
}

/// The weights of these items as a sum, such as "4 + 5".
fn sum_in_words(run: &OwnRun, indexes: &[usize]) -> String {
    let weights: Vec<String> =
        indexes.iter().map(|&index| run.list().items[index].weight.to_string()).collect();
    weights.join(" + ")
}

pub(super) fn question(assignment: &Assignment, run: &OwnRun) -> String {
    let level = run.level(run.row);
    let summary = assignment.summary();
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
            width_markup(&run.solver_lists[run.row].item_width),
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
pub(super) fn outcome(assignment: &Assignment, before: &OwnRun, after: &OwnRun) -> String {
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
            let sum = sum_in_words(before, held);
            let weight = before.weight_of(held);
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

/// A sentence, with a space before it, that says that a row is finished. It is empty while the row is not.
pub(super) fn end_of_level(run: &OwnRun, row: usize) -> String {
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
pub(super) fn lengths_of(assignment: &Assignment, run: &OwnRun) -> Vec<u32> {
    let summary = assignment.summary();
    let nodes = run.nodeset();
    (0..summary.symbols).map(|column| summary.top + nodes.levels_in(column).count() as u32).collect()
}

/// The cut's part of the forest, for those who cannot see it. The row being worked on is there as buttons.
pub(super) fn description(run: &OwnRun) -> String {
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

/// Objects if these D free items are not the lightest, and so not the next package.
pub(super) fn objection_to_pick(run: &OwnRun, picked: &[usize]) -> Option<String> {
    let (heaviest, passed_over) = passed_over(run, picked)?;
    Some(format!("You picked the {heaviest}, but the {passed_over} is just as wide, lighter and still free."))
}

/// The titles of the heaviest of these items and of the lightest other one, if that is lighter.
fn passed_over(run: &OwnRun, picked: &[usize]) -> Option<(String, String)> {
    let free = run.free();
    let items = &run.list().items;
    let heaviest = &items[*free.iter().rfind(|index| picked.contains(index))?];
    let other = &items[*free.iter().find(|index| !picked.contains(index))?];
    (other.weight < heaviest.weight).then(|| (title(heaviest), title(other)))
}

/// Objects if more weights were typed than this level has packages left to make.
pub(super) fn objection_to_number_of_weights(run: &OwnRun, given: usize) -> Option<String> {
    let free = run.free().len();
    let radix = run.radix;
    (given > free / radix).then(|| {
        format!(
            "You gave {given} weights, but the {free} free items fill only {} of {radix}{}.",
            counted(free / radix, "package"),
            if free.is_multiple_of(radix) { "" } else { ", and what is left over is dropped" }
        )
    })
}

/// Objects if the next package does not have this weight.
pub(super) fn objection_to_weight(run: &OwnRun, weight: u32) -> Option<String> {
    if f64::from(weight) == run.due_weight() {
        return None;
    }
    let meant = items_of_weight(run, &run.free(), run.radix, weight.into());
    let reason = meant.and_then(|meant| {
        let (heaviest, passed_over) = passed_over(run, &meant)?;
        let sum = sum_in_words(run, &meant);
        Some(format!(
            "{weight} would be {sum}, but the {passed_over} is lighter than the {heaviest} and still free."
        ))
    });
    Some(reason.unwrap_or_else(|| {
        format!("No {0} free items add up to {weight}. The next package holds the {0} lightest.", run.radix)
    }))
}

/// A guess at the items that were added up to this weight.
fn items_of_weight(run: &OwnRun, among: &[usize], count: usize, weight: f64) -> Option<Vec<usize>> {
    if count == 0 {
        return (weight == 0.0).then(Vec::new);
    }
    // The heaviest item is tried from the light end, because a slip seldom skips far.
    among.iter().enumerate().find_map(|(place, &last)| {
        let mut items = items_of_weight(run, &among[..place], count - 1, weight - run.weight_of(&[last]))?;
        items.push(last);
        Some(items)
    })
}

/// Objects if the cut does not have this many of the row's items to its right.
pub(super) fn objection_to_cut(assignment: &Assignment, run: &OwnRun, count: usize) -> Option<String> {
    let due = run.due_count();
    let list = &run.solver_lists[run.row];
    if count == due {
        return None;
    }
    if run.task == Task::Unpack {
        return Some(format!(
            "That makes {}, but level {} has {} to the right of the cut, and a package holds {} items.",
            counted(count, "item"),
            run.level(run.row + 1),
            counted(due / run.radix, "package"),
            run.radix
        ));
    }
    let width = Width::from_counts(run.radix as u32, list.exponent, [count as u64]);
    let total = &assignment.summary().total_width;
    Some(format!(
        "That takes {}, which would pay {}. That is {} the {} owed.",
        counted(count, "package"),
        width_markup(&width),
        width_gap(&width, total).unwrap_or_default(),
        width_markup(total)
    ))
}

/// Objects if these are not the lengths that the cut gives the symbols.
pub(super) fn objection_to_lengths(assignment: &Assignment, run: &OwnRun, given: &[u32]) -> Option<String> {
    let due = lengths_of(assignment, run);
    if given.len() != due.len() {
        return Some(format!(
            "There are {} symbols, and you gave {}.",
            due.len(),
            counted(given.len(), "length")
        ));
    }
    let column = (0..due.len()).find(|&column| given[column] != due[column])?;
    let levels: Vec<String> = run.nodeset().levels_in(column).map(|level| level.to_string()).collect();
    let nodes = match levels.len() {
        0 => "none of its nodes is chosen".into(),
        1 => format!("its node on level {} is the only one chosen", listed(levels)),
        _ => format!("its nodes on levels {} are chosen", listed(levels)),
    };
    Some(format!(
        "You gave “{}” the length {}. It starts at {}, and {nodes}.",
        assignment.name(column),
        given[column],
        assignment.summary().top
    ))
}
