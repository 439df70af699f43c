//! Why an answer in the packages exercise is wrong. Each gives `None` for a right one.

use bounded_huffman::Width;

use super::assignment::Assignment;
use super::run::{Run, Task};
use super::run_words::{lengths_of, sum_in_words, title};
use crate::text::{counted, listed, width_gap, width_markup};

/// For D free items that are to be the next package.
pub(super) fn to_pick(run: &Run, picked: &[usize]) -> Option<String> {
    let (heaviest, passed_over) = passed_over(run, picked)?;
    Some(format!("You picked the {heaviest}, but the {passed_over} is just as wide, lighter and still free."))
}

/// The titles of the heaviest of these items and of the lightest other one, if that is lighter.
fn passed_over(run: &Run, picked: &[usize]) -> Option<(String, String)> {
    let (free, items) = (run.free(), &run.list().items);
    let heaviest = &items[*free.iter().rfind(|index| picked.contains(index))?];
    let other = &items[*free.iter().find(|index| !picked.contains(index))?];
    (other.weight < heaviest.weight).then(|| (title(heaviest), title(other)))
}

/// For so many weights of packages.
pub(super) fn to_number_of_weights(run: &Run, given: usize) -> Option<String> {
    let (free, radix) = (run.free().len(), run.radix);
    (given > free / radix).then(|| {
        format!(
            "You gave {given} weights, but the {free} free items fill only {} of {radix}{}.",
            counted(free / radix, "package"),
            if free % radix == 0 { "" } else { ", and what is left over is dropped" }
        )
    })
}

/// For the weight of the next package.
pub(super) fn to_weight(run: &Run, weight: u32) -> Option<String> {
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
fn items_of_weight(run: &Run, among: &[usize], count: usize, weight: f64) -> Option<Vec<usize>> {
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

/// For a cut with this many of the row's items to its right.
pub(super) fn to_cut(assignment: &Assignment, run: &Run, count: usize) -> Option<String> {
    let (due, list) = (run.due_count(), &run.solved[run.row]);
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
    let (width, total) = (
        Width::from_counts(run.radix as u32, list.exponent, [count as u64]),
        &assignment.summary().total_width,
    );
    Some(format!(
        "That takes {}, which would pay {}. That is {} the {} owed.",
        counted(count, "package"),
        width_markup(&width),
        width_gap(&width, total).unwrap_or_default(),
        width_markup(total)
    ))
}

/// For a length for each symbol.
pub(super) fn to_lengths(assignment: &Assignment, run: &Run, given: &[u32]) -> Option<String> {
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
