use super::table::{GetPlace, GetRows, Order};
use crate::figures::tree::{Branch, BranchShape, Entry, Focus, GetTree, TreeNode};
use crate::problem::solving::{SortColumn, Study};
use crate::testing::{NINE, ask, study_of_bytes, test_study, test_study_read_as, varied_studies};

fn tree(study: &Study, focus: Focus, width: f64) -> Vec<Branch> {
    ask(study, GetTree { focus, folded: Vec::new(), width, levels: 8 })
}

fn tips(branches: &[Branch]) -> Vec<String> {
    let tips = branches.iter().filter(|branch| branch.shape != BranchShape::Fork);
    tips.map(|tip| format!("{}:{}", tip.prefix, tip.text())).collect()
}

fn labels(study: &Study, column: SortColumn, is_descending: bool) -> String {
    let order = Order { column, is_descending };
    let rows = ask(study, GetRows { order, places: 0..99 });
    for (place, row) in rows.iter().enumerate() {
        assert_eq!(ask(study, GetPlace { order, symbol: Some(row.symbol) }), Some(place));
    }
    rows.iter().map(|row| row.label.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_small_tree_is_drawn_whole_with_its_unused_leaves() {
    let study = test_study("a 5\nb 2\nc 1\nd 1", &[("radix", "3")]);
    assert_eq!(tips(&tree(&study, Focus::Whole, 900.0)), ["0:a", "1:b", "20:c", "21:d", "22:"]);
}

#[test]
fn a_folded_node_becomes_a_wedge() {
    let study = test_study(NINE, &[("max", "6")]);
    let folded = vec![study.code().node_at(&[1, 1]).unwrap()];
    let branches = ask(&study, GetTree { focus: Focus::Whole, folded, width: 900.0, levels: 8 });
    assert_eq!(tips(&branches), ["00:a", "01:b", "100:c", "101:d", "11:×5"]);
    assert_eq!(branches.last().unwrap().shape, BranchShape::Wedge(3..=6));
}

#[test]
fn a_long_stem_is_left_out() {
    let branches = tree(&test_study(NINE, &[("min", "1000")]), Focus::Whole, 900.0);
    assert_eq!((branches[0].depth(), branches[0].ranks.clone()), (996, 0..9));
}

#[test]
fn zooming_in_reaches_every_leaf_once_and_every_picture_fits() {
    fn leaves(study: &Study, focus: Focus, width: f64, found: &mut Vec<usize>) {
        let branches = tree(study, focus, width);
        let tips = || branches.iter().filter(|branch| branch.shape != BranchShape::Fork);
        assert!(tips().map(|tip| TreeNode::from(tip).room()).sum::<f64>() <= width);
        for tip in tips() {
            match &tip.shape {
                BranchShape::Leaf(entry) => found.extend(entry.rank),
                BranchShape::Wedge(_) => {
                    assert_ne!(focus, Focus::Siblings(tip.siblings), "zooming in changes nothing");
                    leaves(study, Focus::Siblings(tip.siblings), width, found);
                }
                _ => assert!(tip.ranks.is_empty()),
            }
        }
    }
    for (study, width) in varied_studies().iter().flat_map(|study| [(study, 270.0), (study, 950.0)]) {
        let mut found = Vec::new();
        leaves(study, Focus::Whole, width, &mut found);
        assert_eq!(found, Vec::from_iter(0..study.summary.symbols));
    }
}

#[test]
fn any_symbol_can_be_brought_into_the_picture() {
    for (study, width) in varied_studies().iter().flat_map(|study| [(study, 300.0), (study, 950.0)]) {
        for symbol in (0..study.summary.symbols).rev().step_by(41) {
            let branches = tree(study, Focus::Around(symbol), width);
            let leaf = BranchShape::Leaf(Entry::new(study, symbol));
            assert!(branches.iter().any(|branch| branch.shape == leaf), "{leaf:?} in {:?}", tips(&branches));
        }
    }
}

#[test]
fn the_table_sorts_by_each_column_and_keeps_skipped_symbols_last() {
    let study = test_study("p10 1\nz 0\nP2 2\na 9\np1 1", &[]);
    assert_eq!(labels(&study, SortColumn::Length, false), "a P2 p10 p1 z");
    assert_eq!(labels(&study, SortColumn::Codeword, true), "p1 p10 P2 a z");
    assert_eq!(labels(&study, SortColumn::Input, true), "p1 a P2 z p10");
    assert_eq!(labels(&study, SortColumn::Label, false), "a p1 P2 p10 z");
    assert_eq!(labels(&study, SortColumn::Weight, true), "a P2 p10 p1 z");
    assert_eq!(
        labels(&test_study("0x10 1\n0x0A 1\n0x09 1", &[]), SortColumn::Label, false),
        "0x09 0x0A 0x10"
    );
}

#[test]
fn a_byte_shows_its_character_unless_its_label_only_looks_like_one() {
    assert_eq!(
        labels(&study_of_bytes(b"e \n\xE9"), SortColumn::Input, false),
        "0x0A 0x20\u{a0}␣ 0x65\u{a0}e 0xE9"
    );
    let numbered = |count| test_study_read_as("1,".repeat(count).as_bytes(), &[("numbering", "bytes")], &[]);
    assert_eq!(Entry::new(&numbered(256), 0x41).label, "0x41\u{a0}A");
    assert_eq!(Entry::new(&numbered(257), 0x41).label, "0x41");
    assert_eq!(labels(&test_study("0x21 5\n0x31 1", &[]), SortColumn::Input, false), "0x21 0x31");
}
