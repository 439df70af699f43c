//! A set of nodes to and from its form in a link.

use crate::figures::by_hand::{NodeGrid, Nodeset};
use crate::link::{ChosenLevels, Entered, HandChoice, Lengths};

/// The set that a link means, or what is wrong with the link. Without a choice the set is empty.
pub fn nodeset_from_link(grid: &NodeGrid, choice: Option<&HandChoice>) -> Result<Nodeset, String> {
    let (top, bottom) = (grid.top(), grid.bottom());
    match choice {
        None => Ok(Nodeset::default()),
        Some(HandChoice::Lengths(lengths)) => of_lengths(grid, lengths).ok_or_else(|| {
            format!(
                "The link’s “lengths” have to be {} whole numbers from {top} to {bottom}.",
                grid.summary.symbols
            )
        }),
        Some(HandChoice::Nodes(levels)) => of_levels(grid, levels).ok_or_else(|| {
            format!(
                "The link’s “nodes” have to be {} lists of levels from {} to {bottom}.",
                grid.columns.len(),
                top + 1
            )
        }),
    }
}

/// Lengths where they say it all, since people can read and write those, and otherwise the nodes.
pub fn choice_for_link(grid: &NodeGrid, chosen: &Nodeset) -> Option<HandChoice> {
    if chosen.is_empty() {
        return None;
    }
    let lengths: Option<_> =
        (0..grid.summary.symbols).map(|column| chosen.length_of(grid.top(), column)).collect();
    Some(match lengths.map(Lengths).map(Entered::Valid) {
        Some(lengths) if of_lengths(grid, &lengths).as_ref() == Some(chosen) => HandChoice::Lengths(lengths),
        _ => HandChoice::Nodes(Entered::Valid(levels_of(chosen, grid.columns.len()))),
    })
}

pub(crate) fn levels_of(chosen: &Nodeset, columns: usize) -> ChosenLevels {
    ChosenLevels((0..columns).map(|column| chosen.levels_in(column).collect()).collect())
}

pub(crate) fn nodes_of(ChosenLevels(columns): &ChosenLevels) -> Nodeset {
    let columns = columns.iter().enumerate();
    columns.flat_map(|(column, levels)| levels.iter().map(move |&level| (column, level))).collect()
}

fn of_lengths(grid: &NodeGrid, lengths: &Entered<Lengths>) -> Option<Nodeset> {
    let Entered::Valid(Lengths(lengths)) = lengths else { return None };
    let allowed = grid.top()..=grid.bottom();
    if lengths.len() != grid.summary.symbols || !lengths.iter().all(|length| allowed.contains(length)) {
        return None;
    }
    // The dummies go as deep as the deepest symbol, where any code that fits has room for them.
    let mut padded = lengths.clone();
    padded.resize(grid.columns.len(), *lengths.iter().max()?);
    Some(Nodeset::of_lengths(grid.top(), &padded))
}

fn of_levels(grid: &NodeGrid, levels: &Entered<ChosenLevels>) -> Option<Nodeset> {
    let Entered::Valid(levels) = levels else { return None };
    let chosen = nodes_of(levels);
    (levels.0.len() == grid.columns.len() && chosen.nodes().all(|node| grid.holds(node))).then_some(chosen)
}
