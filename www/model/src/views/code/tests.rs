use super::message::Message;
use super::table::{GetPlace, GetRows, Order};
use crate::figures::tree::{Branch, BranchShape, Entry, Focus, GetTree, TreeNode};
use crate::problem::solving::{Query, SortColumn, Study};
use crate::testing::{NINE, test_study, test_study_read_as, varied_studies};

fn ask<Q: Query>(study: &Study, query: Q) -> Q::Answer {
    query.answer(study, &|_| {})
}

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
fn the_sample_reads_back_from_its_text_and_from_its_digits() {
    let mut studies = varied_studies();
    studies.retain(|study| study.code().longest() > 0);
    assert!(!studies.is_empty());
    for study in &studies {
        let sample = ask(study, Message::Sample);
        assert!(sample.symbol_count >= 8 && sample.fault.is_none());
        assert_eq!(ask(study, Message::Text(sample.text.clone())), sample);
        assert_eq!(ask(study, Message::Digits(sample.digits.clone())).groups, sample.groups);
    }
}

#[test]
fn a_fault_comes_after_what_could_be_read() {
    let study = test_study("a 5\nb 2\nc 1\nd 1\né 0", &[("radix", "3")]);
    for (message, read, culprit, place) in [
        (Message::Text("ab?c".into()), 2, "?", "character 3"),
        (Message::Text("aé".into()), 1, "é", "character 2"),
        (Message::Digits("0 1 22 0".into()), 2, "22", "Digits 3 to 4"),
        (Message::Digits("0 2x".into()), 1, "x", "Digit 3"),
        (Message::Digits("22x".into()), 0, "22", "Digits 1 to 2"),
        (Message::Digits("012".into()), 2, "2…", "digit 3"),
        (Message::Text("a".repeat(5000) + "b"), 0, "b", "at most 5000"),
    ] {
        let transcript = ask(&study, message);
        let fault = transcript.fault.unwrap();
        assert_eq!((transcript.symbol_count, fault.culprit.as_str()), (read, culprit));
        assert!(fault.message.contains(place), "{}", fault.message);
    }
}

fn of_bytes(data: &[u8]) -> Study {
    test_study_read_as(data, &[("count", "bytes")], &[])
}

#[test]
fn a_byte_shows_its_character_unless_its_label_only_looks_like_one() {
    assert_eq!(labels(&of_bytes(b"e \n\xE9"), SortColumn::Input, false), "0x0A 0x20\u{a0}␣ 0x65\u{a0}e 0xE9");
    let numbered = |count| test_study_read_as("1,".repeat(count).as_bytes(), &[("numbering", "bytes")], &[]);
    assert_eq!(Entry::new(&numbered(256), 0x41).label, "0x41\u{a0}A");
    assert_eq!(Entry::new(&numbered(257), 0x41).label, "0x41");
    assert_eq!(labels(&test_study("0x21 5\n0x31 1", &[]), SortColumn::Input, false), "0x21 0x31");
}

#[test]
fn a_text_is_encoded_by_its_bytes_and_decoded_again() {
    let study = of_bytes("café au lait\0".as_bytes());
    let encoded = ask(&study, Message::Text("fé \\x00\\xC3".into()));
    assert_eq!((encoded.symbol_count, &encoded.fault), (6, &None));
    assert_eq!(ask(&study, Message::Digits(encoded.digits.clone())), encoded);
}

#[test]
fn a_byte_without_a_codeword_is_named_with_its_remedy() {
    let fault = |study: &Study, text: &str| {
        let transcript = ask(study, Message::Text(text.into()));
        (transcript.symbol_count, transcript.fault.unwrap().message)
    };
    let (read, message) = fault(&of_bytes("café".as_bytes()), "éaè");
    assert!(
        read == 3 && message.starts_with("The byte 0xA8 of “è” at character 3 has no codeword"),
        "{message}"
    );
    assert!(message.contains("all 256"));
    let all =
        |zeros| test_study_read_as(b"abc", &[("count", "bytes"), ("bytes", "all")], &[("zeros", zeros)]);
    assert!(fault(&all("skip"), "A").1.ends_with("or give codewords to symbols of weight 0."));
    assert_eq!(ask(&all("code"), Message::Text("A字".into())).symbol_count, 4);
}

#[test]
fn the_sample_of_bytes_is_a_text_where_the_data_allows() {
    for (data, text) in [
        ("the quick brown fox".as_bytes(), "to be or not to be"),
        ("\nБыть или не быть".as_bytes(), "Быть или не б"),
        (b"\0\0\xFF", "\\x00\\xFF\\x00\\x00\\xFF\\xFF\\x00\\xFF"),
    ] {
        let study = of_bytes(data);
        let sample = ask(&study, Message::Sample);
        assert_eq!(sample.text, text);
        assert_eq!(ask(&study, Message::Text(text.into())), sample);
    }
}
