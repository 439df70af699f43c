//! The Budget view's code by hand, which is a set of nodes, to and from its form in a link.

use crate::figures::by_hand::{NodeGrid, Nodeset};
use crate::link::{ChosenLevels, Entered, HandChoice, Lengths};

/// The set that a link means, or what is wrong with the link. Without a choice the set is empty.
pub fn nodeset_from_link(grid: &NodeGrid, choice: Option<&HandChoice>) -> Result<Nodeset, String> {
    let top = grid.top();
    let bottom = grid.bottom();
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

/// The form of a set in a link: lengths where they say it all, since people can read and write those, and otherwise
/// the nodes.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figures::by_hand::{Spending, verdict_in_words};
    use crate::link::Link;
    use crate::problem::solving::Solved;
    use crate::testing::random_nodesets;

    fn opened(fragment: &str) -> (NodeGrid, Result<Nodeset, String>) {
        let route = Link::decode(fragment).0.own;
        let grid = NodeGrid::local(&Solved::local(route.job).unwrap()).unwrap();
        let chosen = nodeset_from_link(&grid, route.budget.by_hand.as_ref());
        (grid, chosen)
    }

    fn verdict(fragment: &str) -> String {
        let (grid, chosen) = opened(fragment);
        verdict_in_words(&grid, &Spending::new(&grid, &chosen.unwrap()))
    }

    #[test]
    fn any_set_survives_its_link() {
        random_nodesets(4, |grid, chosen| {
            for chosen in [chosen, grid.best()] {
                let mut link = Link::default();
                link.own.budget.by_hand = choice_for_link(grid, &chosen);
                assert_eq!(
                    nodeset_from_link(grid, Link::decode(&link.encode()).0.own.budget.by_hand.as_ref()),
                    Ok(chosen)
                );
            }
        });
    }

    #[test]
    fn lengths_need_not_mention_dummies_or_stop_where_the_best_code_does() {
        assert!(verdict("weights=5,3,1,1&radix=3&lengths=1,1,2,2").starts_with("{*Optimal.}"));
        assert!(verdict("weights=5,3,1&radix=256&lengths=1,1,1").starts_with("{*Optimal.}"));
        assert!(verdict("weights=5,3,1&lengths=1,2,8").contains("to spare"));
    }

    #[test]
    fn damaged_choices_are_refused() {
        let refusal = |choice: String| opened(&format!("weights=5,3,1,1&max=3&{choice}")).1.unwrap_err();
        for lengths in ["1,2,3", "1,2,3,4", "0,1,1,1", "a,b,c,d", ""] {
            assert!(refusal(format!("lengths={lengths}")).contains("4 whole numbers from 1 to 3"));
        }
        for nodes in ["2,2", ",,,4", "1,,,", "2..3,,,", "x,,,", ""] {
            assert!(refusal(format!("nodes={nodes}")).contains("4 lists of levels from 2 to 3"));
        }
    }

    #[test]
    fn a_link_names_its_nodes_by_lengths_or_by_levels() {
        let nodes = |choice: &str| opened(&format!("weights=5,3,1,1&max=3&{choice}")).1;
        assert_eq!(nodes("v=1"), Ok(Nodeset::default()));
        assert_eq!(nodes("lengths=1,2,2,3"), Ok(Nodeset::from_iter([(1, 2), (2, 2), (3, 2), (3, 3)])));
        assert_eq!(nodes("nodes=,3,,"), Ok(Nodeset::from_iter([(1, 3)])));
        assert_eq!(nodes("nodes=,3,2.3,2"), Ok(Nodeset::from_iter([(1, 3), (2, 2), (2, 3), (3, 2)])));
    }
}
